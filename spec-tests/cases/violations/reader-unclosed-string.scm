(import (scheme base))

(list "never ends)
;     ^ error: string
