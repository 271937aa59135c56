;;; The default runner, which prints unexpected results and a summary.

(define (test-runner-simple)
  (let ((runner (test-runner-null)))
    (test-runner-on-test-begin! runner test-on-test-begin-simple)
    (test-runner-on-test-end! runner test-on-test-end-simple)
    (test-runner-on-group-begin! runner test-on-group-begin-simple)
    (test-runner-on-group-end! runner test-on-group-end-simple)
    (test-runner-on-bad-count! runner test-on-bad-count-simple)
    (test-runner-on-bad-end-name! runner test-on-bad-end-name-simple)
    (test-runner-on-final! runner test-on-final-simple)
    runner))

(define (print-line . parts)
  (for-each display parts)
  (newline))

(define (test-on-test-begin-simple runner) #f)

(define (test-on-test-end-simple runner)
  (when (memq (test-result-kind runner) '(fail xpass))
    (when (test-result-ref runner 'source-file)
      (for-each display (list (test-result-ref runner 'source-file) ":"
                              (test-result-ref runner 'source-line) ": ")))
    (display (if (test-passed? runner) "XPASS " "FAIL "))
    (if (equal? (test-runner-test-name runner) "")
        (write (test-result-ref runner 'source-form))
        (display (test-runner-test-name runner)))
    (newline)
    (print-property runner 'expected-value "  expected: ")
    (print-property runner 'actual-value "  actual:   ")
    (print-property runner 'actual-error "  raised:   ")))

(define (print-property runner name label)
  (let ((property (assq name (test-result-alist runner))))
    (when property
      (display label)
      (write-in-full (cdr property))
      (newline))))

(define (write-in-full value)
  (cond ((error-object? value)
         (when (condition-who value)
           (for-each display (list (condition-who value) ": ")))
         (display (error-object-message value))
         (for-each (lambda (irritant) (display " ") (write irritant))
                   (error-object-irritants value)))
        (else (write value))))

(define (test-on-group-begin-simple runner name count)
  (when (null? (runner-groups runner))
    (print-line "%%%% Starting test " name)))

(define (test-on-group-end-simple runner) #f)

(define (test-on-bad-count-simple runner actual expected)
  (print-line "FAIL " (car (test-runner-group-stack runner)) ": it has " actual
              " tests, but test-begin announced " expected))

(define (test-on-bad-end-name-simple runner begin-name end-name)
  (assertion-violation 'test-end "the name differs from that of test-begin" end-name begin-name))

(define (test-on-final-simple runner)
  (for-each (lambda (kind label)
              (unless (= (outcome-count runner kind) 0)
                (print-line "# of " label (outcome-count runner kind))))
            '(pass xfail xpass fail skip)
            '("expected passes      " "expected failures    " "unexpected successes "
              "unexpected failures  " "skipped tests        ")))
