;;; A library without general call/cc, and so without resumption code.
(define-library (host plain)
  (export depth-direct depth-mutual depth-closure depth-map depth-apply outcome-of-endless
          add-one-to with-label label catching cleaning-up)
  (import (scheme base) (salto conditions))
  (begin
    (define (depth-direct n)
      (if (zero? n) 0 (+ 1 (depth-direct (- n 1)))))

    (define (depth-mutual n)
      (if (zero? n) 0 (+ 1 (other-depth (- n 1)))))
    (define (other-depth n)
      (if (zero? n) 0 (- (depth-mutual (- n 1)) -1)))

    (define hidden (vector #f))
    (define (depth-closure n)
      (vector-set! hidden 0 (lambda (n) (if (zero? n) 0 (+ 1 ((vector-ref hidden 0) (- n 1))))))
      ((vector-ref hidden 0) n))

    (define (depth-map n)
      (if (zero? n) 0 (+ 1 (car (map depth-map (list (- n 1)))))))

    (define (depth-apply n)
      (if (zero? n) 0 (+ 1 (apply depth-apply (list (- n 1))))))

    (define (outcome-of-endless)
      (guard (e ((implementation-restriction-violation? e) (error-object-message e)))
        (let endless ((item 'again))
          (cons item (endless item)))))

    (define (add-one-to thunk)
      (+ 1 (thunk)))

    ;; Takes long enough for other threads to arrive while the library initialises.
    (define current-label
      (make-parameter (if (= (depth-direct 300000) 300000) "none" "wrong")))

    (define (label) (current-label))

    ;; What the parameter, the handler and the winder see after the thunk has run, 1000 calls deep.
    (define (with-label name thunk)
      (define left '())
      (let ((seen (parameterize ((current-label name))
                    (with-exception-handler
                     (lambda (e) name)
                     (lambda ()
                       (call/cc
                        (lambda (return)
                          (dynamic-wind
                           values
                           (lambda ()
                             (let down ((n 1000))
                               (if (zero? n)
                                   (begin (thunk) (return (list (label) (raise-continuable 'who))))
                                   (cons n (down (- n 1))))))
                           (lambda () (set! left (cons (label) left)))))))))))
        (append seen left)))

    (define (catching thunk)
      (guard (e ((error-object? e) (list (error-object-message e) e)))
        (thunk)))

    (define (cleaning-up thunk after)
      (parameterize ((current-label "inside"))
        (guard (e ((string? e) e))
          (dynamic-wind values thunk after))))))
