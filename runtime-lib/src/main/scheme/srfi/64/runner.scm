;;; The state of a test run.

(define-record-type test-runner
  (make-runner)
  test-runner?
  (outcomes runner-outcomes set-runner-outcomes!)
  (groups runner-groups set-runner-groups!)
  (skipped runner-skipped set-runner-skipped!)
  (expected-to-fail runner-expected-to-fail set-runner-expected-to-fail!)
  (selected runner-selected set-runner-selected!)
  (properties test-result-alist set-runner-properties!)
  (aux-value test-runner-aux-value test-runner-aux-value!)
  (on-test-begin test-runner-on-test-begin test-runner-on-test-begin!)
  (on-test-end test-runner-on-test-end test-runner-on-test-end!)
  (on-group-begin test-runner-on-group-begin test-runner-on-group-begin!)
  (on-group-end test-runner-on-group-end test-runner-on-group-end!)
  (on-bad-count test-runner-on-bad-count test-runner-on-bad-count!)
  (on-bad-end-name test-runner-on-bad-end-name test-runner-on-bad-end-name!)
  (on-final test-runner-on-final test-runner-on-final!))

;; An open group remembers the specifiers to put back at its end, and whether it made the runner.
(define-record-type group
  (make-group name expected-count count skipped expected-to-fail owns-runner?)
  group?
  (name group-name)
  (expected-count group-expected-count)
  (count group-count set-group-count!)
  (skipped group-skipped)
  (expected-to-fail group-expected-to-fail)
  (owns-runner? group-owns-runner?))

(define (ignore . arguments) #f)

(define (test-runner-null)
  (let ((runner (make-runner)))
    (test-runner-reset runner)
    (test-runner-aux-value! runner #f)
    (test-runner-on-test-begin! runner ignore)
    (test-runner-on-test-end! runner ignore)
    (test-runner-on-group-begin! runner ignore)
    (test-runner-on-group-end! runner ignore)
    (test-runner-on-bad-count! runner ignore)
    (test-runner-on-bad-end-name! runner ignore)
    (test-runner-on-final! runner ignore)
    runner))

(define (test-runner-reset runner)
  (set-runner-outcomes! runner (map (lambda (kind) (cons kind 0)) '(pass fail xpass xfail skip)))
  (set-runner-groups! runner '())
  (set-runner-skipped! runner '())
  (set-runner-expected-to-fail! runner '())
  (set-runner-selected! runner '())
  (test-result-clear runner))

(define (outcome-count runner kind) (cdr (assq kind (runner-outcomes runner))))

(define (count-outcome! runner kind)
  (set-cdr! (assq kind (runner-outcomes runner)) (+ (outcome-count runner kind) 1)))

(define (test-runner-pass-count runner) (outcome-count runner 'pass))
(define (test-runner-fail-count runner) (outcome-count runner 'fail))
(define (test-runner-xpass-count runner) (outcome-count runner 'xpass))
(define (test-runner-xfail-count runner) (outcome-count runner 'xfail))
(define (test-runner-skip-count runner) (outcome-count runner 'skip))

(define (test-runner-group-stack runner) (map group-name (runner-groups runner)))
(define (test-runner-group-path runner) (reverse (test-runner-group-stack runner)))
(define (test-runner-test-name runner) (test-result-ref runner 'test-name ""))

;;; The properties of the latest result.

(define (test-result-ref runner name . options)
  (let ((property (assq name (test-result-alist runner))))
    (if property (cdr property) (optional 'test-result-ref options #f))))

(define (test-result-remove runner name)
  (set-runner-properties!
   runner
   (let without ((properties (test-result-alist runner)))
     (cond ((null? properties) '())
           ((eq? (caar properties) name) (cdr properties))
           (else (cons (car properties) (without (cdr properties))))))))

(define (test-result-set! runner name value)
  (test-result-remove runner name)
  (set-runner-properties! runner (cons (cons name value) (test-result-alist runner))))

(define (test-result-clear runner) (set-runner-properties! runner '()))

(define test-result-kind
  (case-lambda
    (() (test-result-kind (test-runner-get)))
    ((runner) (test-result-ref runner 'result-kind))))

(define (test-passed? . options)
  (and (memq (apply test-result-kind options) '(pass xpass)) #t))

;;; The current runner and the factory.

(define current-runner #f)
(define current-factory #f)

(define test-runner-current
  (case-lambda
    (() current-runner)
    ((runner) (set! current-runner runner))))

(define test-runner-factory
  (case-lambda
    (() (or current-factory test-runner-simple))
    ((factory) (set! current-factory factory))))

(define (test-runner-get)
  (or current-runner
      (assertion-violation 'test-runner-get "there is no test runner; call test-begin first")))

(define (test-runner-create) ((test-runner-factory)))

(define (call-with-runner runner thunk)
  (define (swap!)
    (let ((other current-runner))
      (set! current-runner runner)
      (set! runner other)))
  (dynamic-wind swap! thunk swap!))
