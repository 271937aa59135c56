;;; The checks that cases are written with. A failed check prints a line, and the case goes on.
(define-library (spec check)
  (export check check-values check-near check-raises check-output done opaque
          note! notes-of)
  (import (scheme base) (scheme case-lambda) (scheme write) (salto conditions))
  (begin
    (define passed 0)
    (define failed 0)

    ;; The expression has one value, which is equal? to the expected one.
    (define-syntax check
      (syntax-rules ()
        ((_ expression expected)
         (compare 'expression (lambda () (list expression)) (list expected) equal?))))

    ;; The expression has these values, however many.
    (define-syntax check-values
      (syntax-rules ()
        ((_ expression expected ...)
         (compare 'expression
                  (lambda () (call-with-values (lambda () expression) list))
                  (list expected ...)
                  equal?))))

    ;; The expression's value agrees with the expected number to twelve digits.
    (define-syntax check-near
      (syntax-rules ()
        ((_ expression expected)
         (compare 'expression (lambda () (list expression)) (list expected) near?))))

    ;; The expression writes this text to the current output port.
    (define-syntax check-output
      (syntax-rules ()
        ((_ expression expected)
         (compare 'expression
                  (lambda () (list (output-of (lambda () expression))))
                  (list expected)
                  equal?))))

    ;; The expression raises something that satisfies the predicate. If a fragment is given, it is
    ;; part of the who, the message or the written irritants.
    (define-syntax check-raises
      (syntax-rules ()
        ((_ predicate expression)
         (check-raises predicate expression ""))
        ((_ predicate expression fragment)
         (expect-raise 'expression (lambda () expression) 'predicate predicate fragment))))

    (define (compare form thunk expected same?)
      (guard (raised (#t (fail! form "raised " (describe raised))))
        (let ((actual (thunk)))
          (if (same? actual expected)
              (pass!)
              (fail! form "gave " (written-all actual) ", not " (written-all expected))))))

    (define (expect-raise form thunk name predicate fragment)
      (guard (raised ((and (predicate raised) (contains? (describe raised) fragment)) (pass!))
                     (else (fail! form "raised " (describe raised)
                                  ", not " (written name) " " fragment)))
        (let ((actual (call-with-values thunk list)))
          (fail! form "gave " (written-all actual) ", and raised nothing"))))

    (define (near? actual expected)
      (let ((difference (/ (- (car actual) (car expected)) (car expected))))
        (< (abs difference) 1e-12)))

    (define (pass!)
      (set! passed (+ passed 1)))

    (define (fail! form . texts)
      (set! failed (+ failed 1))
      (for-each write-string (append (list "FAIL " (written form) "\n  ") texts))
      (newline))

    ;; The last form of a case, which shows that the case ran to its end.
    (define (done)
      (write passed)
      (write-string " passed, ")
      (write failed)
      (write-string " failed\n"))

    (define (describe raised)
      (if (error-object? raised)
          (string-append (written (condition-who raised)) ": " (error-object-message raised) " "
                         (written-all (error-object-irritants raised)))
          (written raised)))

    (define (output-of thunk)
      (let ((port (open-output-string)))
        (parameterize ((current-output-port port))
          (thunk))
        (get-output-string port)))

    (define (written value)
      (let ((port (open-output-string)))
        (write value port)
        (get-output-string port)))

    (define (written-all items)
      (cond ((null? items) "nothing")
            ((null? (cdr items)) (written (car items)))
            (else (string-append (written (car items)) " " (written-all (cdr items))))))

    (define (contains? text fragment)
      (let search ((start 0) (end (string-length fragment)))
        (and (<= end (string-length text))
             (or (string=? (substring text start end) fragment)
                 (search (+ start 1) (+ end 1))))))

    ;; Returns its argument in a way that no optimiser sees through.
    (define hiding-place (vector #f))
    (define (opaque value)
      (vector-set! hiding-place 0 value)
      (vector-ref hiding-place 0))

    ;; (notes-of expression) lists what the expression gave to note!, in order.
    (define notes '())
    (define note!
      (case-lambda
        ((item) (note! item item))
        ((item result)
         (set! notes (cons item notes))
         result)))

    (define-syntax notes-of
      (syntax-rules ()
        ((_ expression) (collect-notes (lambda () expression)))))

    (define (collect-notes thunk)
      (set! notes '())
      (thunk)
      (reverse notes))))
