;;; Backtracking by continuations: a choice returns once for each of its alternatives.
(define-library (com example timetable search)
  (export solutions choose reject)
  (import (scheme base))
  (begin
    ;; The state of one search: the continuation that tries the next alternative.
    (define-record-type search
      (make-search retry)
      search?
      (retry search-retry set-search-retry!))

    ;; Gives up the latest choice. Never returns to its caller.
    (define (reject search)
      ((search-retry search)))

    ;; Returns the lowest integer of a range, and the next one each time that is rejected.
    (define (choose search low high)
      (define earlier-choice (search-retry search))
      (call/cc
       (lambda (return)
         (do ((candidate low (+ candidate 1)))
             ((> candidate high))
           (call/cc
            (lambda (retry)
              (set-search-retry! search retry)
              (return candidate))))
         (earlier-choice))))

    ;; Calls the procedure with a new search, and lists what it returns, up to a limit.
    (define (solutions limit solve)
      (define found '())
      (define count 0)
      (call/cc
       (lambda (exhausted)
         (when (positive? limit)
           (define search (make-search exhausted))
           (let ((solution (solve search)))
             (set! found (cons solution found))
             (set! count (+ count 1))
             (when (< count limit)
               (reject search))))))
      (reverse found))))
