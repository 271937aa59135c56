;;; Finding the item of a given rank, in expected linear time.

(define (swap! items i j)
  (let ((item (vector-ref items i)))
    (vector-set! items i (vector-ref items j))
    (vector-set! items j item)))

;; Moves to `index` what sorting would put there, with nothing greater before it and nothing less
;; after it. Pivots are pseudo-random, and items equal to the pivot are set aside together.
(define (place! less? items index start end)
  (let narrow ((start start) (end end) (seed 1))
    (let ((pivot (vector-ref items (+ start (modulo seed (- end start)))))
          (next-seed (modulo (* seed 48271) 2147483647)))
      (let divide ((low start) (i start) (high end))
        (cond ((>= i high)
               (cond ((and (< index low) (< low end)) (narrow start low next-seed))
                     ((and (>= index high) (> high start)) (narrow high end next-seed))))
              ((less? (vector-ref items i) pivot)
               (swap! items i low)
               (divide (+ low 1) (+ i 1) high))
              ((less? pivot (vector-ref items i))
               (swap! items i (- high 1))
               (divide low i (- high 1)))
              (else (divide low (+ i 1) high)))))))

(define (vector-select! less? items rank . bounds)
  (let-range (start end) ('vector-select! bounds (vector-length items))
    (let ((index (+ start (check-index 'vector-select! rank))))
      (unless (< index end)
        (assertion-violation 'vector-select! "the range has too few items" rank))
      (place! less? items index start end)
      (vector-ref items index))))

(define (vector-separate! less? items count . bounds)
  (let-range (start end) ('vector-separate! bounds (vector-length items))
    (let ((index (+ start (check-index 'vector-separate! count))))
      (cond ((< index end) (place! less? items index start end))
            ((> index end)
             (assertion-violation 'vector-separate! "the range has too few items" count))))))

(define (average a b) (/ (+ a b) 2))

(define (median size item-of-rank if-empty mean)
  (let ((half (quotient size 2)))
    (cond ((= size 0) if-empty)
          ((odd? size) (item-of-rank half))
          (else (mean (item-of-rank (- half 1)) (item-of-rank half))))))

(define (vector-find-median less? items if-empty . options)
  (let ((copy (vector-copy items)))
    (median (vector-length copy) (lambda (rank) (vector-select! less? copy rank))
            if-empty (optional 'vector-find-median options average))))

(define (vector-find-median! less? items if-empty . options)
  (vector-sort! less? items)
  (median (vector-length items) (lambda (rank) (vector-ref items rank))
          if-empty (optional 'vector-find-median! options average)))
