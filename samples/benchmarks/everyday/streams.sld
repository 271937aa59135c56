;;; Endless lazy streams, made with delay and force: mapped, filtered, merged and summed.
(define-library (everyday streams)
  (export run)
  (import (scheme base) (scheme lazy))
  (begin
    (define-syntax stream-cons
      (syntax-rules ()
        ((_ first rest) (cons first (delay rest)))))

    (define (head stream) (car stream))
    (define (tail stream) (force (cdr stream)))

    (define (iterate next seed)
      (stream-cons seed (iterate next (next seed))))

    (define (stream-map f stream)
      (stream-cons (f (head stream)) (stream-map f (tail stream))))

    (define (stream-filter keep? stream)
      (if (keep? (head stream))
          (stream-cons (head stream) (stream-filter keep? (tail stream)))
          (stream-filter keep? (tail stream))))

    (define (stream-merge a b)
      (let ((x (head a)) (y (head b)))
        (cond ((< x y) (stream-cons x (stream-merge (tail a) b)))
              ((> x y) (stream-cons y (stream-merge a (tail b))))
              (else (stream-cons x (stream-merge (tail a) (tail b)))))))

    (define (running-totals total stream)
      (let ((total (+ total (head stream))))
        (stream-cons total (running-totals total (tail stream)))))

    (define (stream-ref stream index)
      (if (zero? index)
          (head stream)
          (stream-ref (tail stream) (- index 1))))

    (define (multiples step)
      (iterate (lambda (x) (+ x step)) step))

    (define (readings seed)
      (iterate (lambda (x) (modulo (+ (* x 75) 74) 65537)) seed))

    (define (alarms seed)
      (stream-filter (lambda (level) (> level 40))
                     (stream-map (lambda (reading) (modulo reading 100)) (readings seed))))

    (define (timetable step)
      (stream-merge (multiples step) (stream-merge (multiples 5) (multiples 7))))

    (define (sample i)
      (+ (stream-ref (running-totals 0 (alarms (modulo i 1000))) 300)
         (stream-ref (timetable (+ 2 (modulo i 9))) 300)))

    (define (run n)
      (do ((i 0 (+ i 1))
           (sum 0 (modulo (+ sum (sample i)) 1000003)))
          ((= i n) sum)))))
