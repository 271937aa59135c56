;;; Finds shortest routes through a road map, with a leftist heap as the priority queue.
(define-library (everyday routes)
  (export run)
  (import (scheme base) (srfi 1) (srfi 69))
  (begin
    (define-record-type road
      (make-road target miles)
      road?
      (target road-target)
      (miles road-miles))

    (define-record-type heap
      (make-heap rank priority item left right)
      heap?
      (rank heap-rank)
      (priority heap-priority)
      (item heap-item)
      (left heap-left)
      (right heap-right))

    (define (rank heap)
      (if heap (heap-rank heap) 0))

    (define (join top a b)
      (if (< (rank a) (rank b))
          (join top b a)
          (make-heap (+ (rank b) 1) (heap-priority top) (heap-item top) a b)))

    (define (meld a b)
      (cond ((not a) b)
            ((not b) a)
            ((<= (heap-priority a) (heap-priority b)) (join a (heap-left a) (meld (heap-right a) b)))
            (else (meld b a))))

    (define (insert heap priority item)
      (meld heap (make-heap 1 priority item #f #f)))

    (define (without-least heap)
      (meld (heap-left heap) (heap-right heap)))

    (define towns 500)

    (define (roads-from town)
      (map (lambda (step)
             (make-road (modulo (+ (* town step) 1) towns) (+ 1 (modulo (* (+ town 3) step) 40))))
           '(1 3 7 11)))

    (define road-map (list->vector (list-tabulate towns roads-from)))

    (define (distances-from start)
      (let ((settled (make-hash-table eqv?)))
        (let search ((queue (insert #f 0 start)))
          (if queue
              (let ((town (heap-item queue)) (miles (heap-priority queue)))
                (cond ((hash-table-exists? settled town) (search (without-least queue)))
                      (else
                       (hash-table-set! settled town miles)
                       (search (fold (lambda (road queue)
                                       (if (hash-table-exists? settled (road-target road))
                                           queue
                                           (insert queue (+ miles (road-miles road)) (road-target road))))
                                     (without-least queue)
                                     (vector-ref road-map town))))))
              settled))))

    (define (total-miles start)
      (fold + 0 (hash-table-values (distances-from start))))

    (define (run n)
      (do ((i 0 (+ i 1))
           (sum 0 (modulo (+ sum (total-miles (modulo i towns))) 1000003)))
          ((= i n) sum)))))
