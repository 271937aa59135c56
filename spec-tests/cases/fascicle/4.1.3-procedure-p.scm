(import (scheme base) (scheme case-lambda) (scheme lazy) (spec check))

(define-record-type thing (make-thing part) thing? (part thing-part set-thing-part!))

(check (map procedure?
            (list cons procedure? apply call/cc values current-output-port
                  (lambda () 1) (case-lambda) (make-parameter 1) (call/cc values)
                  make-thing thing? thing-part set-thing-part!))
       (make-list 14 #t))
(check (map procedure?
            (list 'cons '(lambda () 1) "cons" 1 #f '() (vector cons) (delay 1) (make-thing cons)
                  (eof-object) (current-output-port)))
       (make-list 11 #f))
(check (list (procedure? +) (procedure? (lambda (x) x)) (procedure? 0)) '(#t #t #f))

(done)
