;;; The forms that tests are written with.

(define-syntax test-assert
  (syntax-rules ()
    ((_ actual) (test-assert #f actual))
    ((_ name actual)
     (run-test name '(test-assert actual) (source-location actual)
               (lambda (runner) (note runner 'actual-value actual))))))

(define-syntax test-comparison
  (syntax-rules ()
    ((_ keyword same? name expected actual extra ...)
     (run-test name '(keyword expected actual extra ...) (source-location actual)
               (lambda (runner)
                 (same? (note runner 'expected-value expected)
                        (note runner 'actual-value actual)
                        extra ...))))))

(define-syntax test-eq
  (syntax-rules ()
    ((_ expected actual) (test-eq #f expected actual))
    ((_ name expected actual) (test-comparison test-eq eq? name expected actual))))

(define-syntax test-eqv
  (syntax-rules ()
    ((_ expected actual) (test-eqv #f expected actual))
    ((_ name expected actual) (test-comparison test-eqv eqv? name expected actual))))

(define-syntax test-equal
  (syntax-rules ()
    ((_ expected actual) (test-equal #f expected actual))
    ((_ name expected actual) (test-comparison test-equal equal? name expected actual))))

(define-syntax test-approximate
  (syntax-rules ()
    ((_ expected actual tolerance) (test-approximate #f expected actual tolerance))
    ((_ name expected actual tolerance)
     (test-comparison test-approximate within? name expected actual tolerance))))

(define-syntax test-error
  (syntax-rules ()
    ((_ actual) (test-error #f #t actual))
    ((_ type actual)
     ;; Suites often give a name where the SRFI has the type.
     (let ((given type))
       (test-error (and (string? given) given) given actual)))
    ((_ name type actual)
     (run-test name '(test-error actual) (source-location actual)
               (lambda (runner) (raises? runner type (lambda () actual)))))))

(define-syntax test-group
  (syntax-rules ()
    ((_ name form ...) (run-group name (lambda () form ... (if #f #f))))))

(define-syntax test-group-with-cleanup
  (syntax-rules ()
    ((_ name form ... cleanup)
     (test-group name (dynamic-wind ignore (lambda () form ... #f) (lambda () cleanup))))))

(define-syntax test-with-runner
  (syntax-rules ()
    ((_ runner form ...) (call-with-runner runner (lambda () form ...)))))
