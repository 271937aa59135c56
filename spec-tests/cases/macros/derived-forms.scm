(import (scheme base) (scheme lazy) (salto conditions) (spec check))

;; quasiquote
(define two 2)
(define items '(a b))
(check `(1 ,two ,@items ,@'() end) '(1 2 a b end))
(check `(,@items . ,two) '(a b . 2))
(check `(0 ,@two) '(0 . 2))
(check `#(1 ,two ,@items (,two)) #(1 2 a b (2)))
(check `,two 2)
(check `(1 `(,two ,(f ,two ,@items))) '(1 `(,two ,(f 2 a b))))
(check `(1 `,,two) '(1 `,2))
(check (let ((cons 0) (list 0) (append 0)) `(,cons ,@items ,list)) '(0 a b 0))
(check (notes-of `(,(note! 1) #(,(note! 2)) ,@(note! 3 '()) . ,(note! 4))) '(1 2 3 4))
(check-raises assertion-violation? `(,@two end))

;; define-record-type
(define-record-type <account> (open-account limit owner) account?
  (owner account-owner)
  (limit account-limit set-account-limit!)
  (note account-note set-account-note!))
(define-record-type <marker> (make-marker) marker?)
(check (let ((account (open-account 10 'ann)))
         (set-account-limit! account 20)
         (set-account-note! account "new")
         (list (account-owner account) (account-limit account) (account-note account)))
       '(ann 20 "new"))
(check (map account? (list (open-account 1 2) (make-marker) (vector 1 2) '(1) 0)) '(#t #f #f #f #f))
(check (map (lambda (is?) (is? (make-marker))) (list marker? vector? pair? procedure?))
       '(#t #f #f #f))
(check (map account-owner (map open-account '(1 2) '(a b))) '(a b))
(check (eqv? (make-marker) (make-marker)) #f)
(check-raises assertion-violation? (account-owner (make-marker)) "account-owner")
(check-raises assertion-violation? (set-account-limit! 'account 1))
(check-raises assertion-violation? (open-account 1))

;; Each evaluation of a record definition makes a new type.
(define (new-type)
  (define-record-type box (make-box content) box? (content unbox))
  (list make-box box? unbox))
(check (let* ((a (new-type)) (b (new-type)) (box ((car a) 1)))
         (list ((cadr a) box) ((cadr b) box) ((list-ref a 2) box)))
       '(#t #f 1))
(check-raises assertion-violation? ((list-ref (new-type) 2) ((car (new-type)) 1)))

;; delay
(check (notes-of (let ((p (delay (note! 'computed)))) (note! 'made) (force p) (force p)))
       '(made computed))
(define (countdown n) (if (= n 0) (delay 'end) (delay-force (countdown (- n 1)))))
(check (force (countdown 100000)) 'end)

;; parameterize
(define indent (make-parameter 1 (lambda (n) (* n 2))))
(define label (make-parameter 'none))
(check (list (indent)
             (parameterize ((indent 5) (label (indent))) (list (indent) (label)))
             (indent))
       '(2 (10 2) 2))
(check (guard (e (#t (label))) (parameterize ((label 'inside)) (raise 'out))) 'none)

;; guard
(define (catch value)
  (guard (outer (#t (list 'outer outer)))
    (guard (e ((symbol? e) (define name (symbol->string e)) name)
              ((and (pair? e) (car e)) => -)
              ((and (number? e) e)))
      (raise value))))
(check (map catch '(a (1) 2 #\c)) '("a" -1 2 (outer #\c)))
(check-values (guard (e (else 'caught)) (values 1 2)) 1 2)

;; cond-expand
(check (cond-expand (no-such-feature (undefined)) ((and salto r7rs (not no-such-feature)) 'salto))
       'salto)
(check (cond-expand ((or) 'or) ((library (no such)) 'missing) ((library (scheme char)) 'found))
       'found)
(check (let () (cond-expand ((not salto) (define x 1)) (else (define x 2))) x) 2)
(check (and (memq 'salto (features)) #t) #t)

(done)
