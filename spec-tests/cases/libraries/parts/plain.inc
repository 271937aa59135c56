(define plain 'plain)
(set! order (cons 'middle order))
(include "deeper/nested.inc")
