(import (scheme base) (r7rs-drafts procedural-fascicle))

;; 3.1.1: an unbound variable is reported even in code that never runs.
nowhere
;<- error: unbound ... nowhere
(if #f (never-called 1))
;       ^ error: unbound ... never-called
(define (unused) (list missing))
;                      ^ error: unbound ... missing
(string-lenght "near")
;^ error: unbound ... string-length
(char-upcase #\a)
;^ error: unbound ... (scheme char)

;; A binding is not visible outside its region.
(let ((a 1) (b a)) b)
;              ^ error: unbound ... a
(let* ((c d) (d 1)) c)
;         ^ error: unbound ... d
(let loop ((e loop)) e)
;             ^ error: unbound ... loop
(let-values (((f) 1) ((g) f)) g)
;                         ^ error: unbound ... f
(do ((h 1) (i h)) (#t))
;             ^ error: unbound ... h
(list (rec (j) 1) j)
;                 ^ error: unbound ... j
(begin (when #t (define k 1) k) k)
;                               ^ error: unbound ... k

;; 3.1.2
(list ())
;     ^ error: () is not an expression
(list 1 . 2)
;<- error: proper list
