;;; (salto conditions), and the errors of the procedures that call procedures.
(import (scheme base) (scheme lazy) (scheme file) (scheme read) (salto conditions) (spec check))

(define (raised-by thunk)
  (guard (e (#t e)) (thunk) 'nothing))

(define (kinds thunk)
  (let ((e (raised-by thunk)))
    (map (lambda (is?) (if (is? e) 1 0))
         (list condition? error? violation? assertion-violation? non-continuable-violation?
               file-error? read-error? syntax-violation? undefined-violation?
               implementation-restriction-violation?))))

(check (map kinds
            (list (lambda () (raise 'plain))
                  (lambda () (error "failed"))
                  (lambda () (vector-ref (opaque '#()) 0))
                  (lambda () (with-exception-handler values (lambda () (raise 1))))
                  (lambda () (call-with-input-file "no/such/file" read))
                  (lambda () (read (open-input-string "(")))))
       '((0 0 0 0 0 0 0 0 0 0)
         (1 1 0 0 0 0 0 0 0 0)
         (1 0 1 1 0 0 0 0 0 0)
         (1 0 1 0 1 0 0 0 0 0)
         (1 1 0 0 0 1 0 0 0 0)
         (1 1 0 0 0 0 1 0 0 0)))

(check (let ((e (raised-by (lambda () (assertion-violation 'ship "too heavy" 31 'kg)))))
         (list (assertion-violation? e) (who-condition? e) (condition-who e) (condition-message e)
               (condition-irritants e) (error-object-message e) (error-object-irritants e)))
       '(#t #t ship "too heavy" (31 kg) "too heavy" (31 kg)))
(check (who-condition? (raised-by (lambda () (assertion-violation #f "anonymous")))) #f)

(define (blamed call)
  (let ((e (raised-by (lambda () (apply (car call) (cdr call))))))
    (and (assertion-violation? e) (condition-who e))))
(define circular (list 1))
(set-cdr! circular circular)

(check (map blamed
            `((,map 5 ()) (,map ,- (1 . 2)) (,map ,+ (1 2) (1 . 2)) (,map ,+ (1) (1) 1)
              (,map ,- ,circular) (,for-each ,- 1) (,for-each ,+ (1) x)
              (,vector-map ,- (1)) (,vector-for-each ,+ #(1) "a")
              (,string-map ,char->integer "a") (,string-for-each ,values a)
              (,apply ,+ 1) (,apply ,+ 1 (2 . 3)) (,apply ,+ ,circular) (,apply 1 ())
              (,call-with-values 1 ,list) (,call/cc 1) (,dynamic-wind ,list 1 ,list)
              (,with-exception-handler 1 ,list) (,make-parameter 1 2)
              (,member 1 (2 . 3)) (,assoc 1 (2)) (,assoc 1 (2) ,=) (,call-with-port 1 ,list)
              (,error-object-message 1) (,condition-who 1) (,assertion-violation 1 "text")))
       '(map map map map map for-each for-each vector-map vector-for-each string-map string-for-each
         apply apply apply apply call-with-values call-with-current-continuation dynamic-wind
         with-exception-handler make-parameter member assoc assoc call-with-port
         error-object-message condition-who assertion-violation))

(check (map + '(1 2 3) circular) '(2 3 4))
(check-raises assertion-violation? (parameterize (((opaque car) 1)) 2) "not a parameter")
(check-raises assertion-violation? (force (delay-force (opaque 1))) "not a promise")
(check-raises assertion-violation? (map (opaque (lambda (x) (values x x))) '(1)) "expected 1 value")
(check-raises assertion-violation? (+ 1 (call/cc (opaque (lambda (k) (k 1 2))))) "expected 1 value")

(check-raises assertion-violation?
              (let ((again #f))
                (letrec ((first? (call/cc (lambda (k) (set! again k) #t))))
                  (if first? (again #f))))
              "returned twice")
(done)
