(import (scheme base) (lib sealed))

(list private)
;     ^ error: unbound ... private
(set! public 1)
;     ^ error: cannot assign public ... imported
