;;; Sorting and merging vectors.

(define (vector-sorted? less? items . bounds)
  (let-range (start end) ('vector-sorted? bounds (vector-length items))
    (let scan ((i (+ start 1)))
      (or (>= i end)
          (and (not (less? (vector-ref items i) (vector-ref items (- i 1))))
               (scan (+ i 1)))))))

(define (merge-ranges! less? target left left-start left-end right right-start right-end)
  (let merge ((at 0) (i left-start) (j right-start))
    (cond ((= i left-end) (vector-copy! target at right j right-end))
          ((= j right-end) (vector-copy! target at left i left-end))
          ((less? (vector-ref right j) (vector-ref left i))
           (vector-set! target at (vector-ref right j))
           (merge (+ at 1) i (+ j 1)))
          (else
           (vector-set! target at (vector-ref left i))
           (merge (+ at 1) (+ i 1) j)))))

;; Merges the sorted items from low to middle with those from there to high.
(define (merge-halves! less? target source low middle high)
  (let merge ((at low) (i low) (j (+ middle 1)))
    (cond ((> at high))
          ((or (> i middle) (and (<= j high) (less? (vector-ref source j) (vector-ref source i))))
           (vector-set! target at (vector-ref source j))
           (merge (+ at 1) i (+ j 1)))
          (else
           (vector-set! target at (vector-ref source i))
           (merge (+ at 1) (+ i 1) j)))))

;; Both vectors hold the items from low to high. They swap roles from level to level. The bounds
;; are indexes, which keeps them unboxed.
(define (sort-into! less? target spare low high)
  (let ((first (vector-ref target low))
        (last (vector-ref target high)))
    (cond ((< (+ low 1) high)
           (let ((middle (quotient (+ low high) 2)))
             (sort-into! less? spare target low middle)
             (sort-into! less? spare target (+ middle 1) high)
             (merge-halves! less? target spare low middle high)))
          ((and (< low high) (less? last first))
           (vector-set! target low last)
           (vector-set! target high first)))))

(define (sorted-copy less? items start end)
  (let ((sorted (vector-copy items start end)))
    (when (< start end)
      (sort-into! less? sorted (vector-copy sorted) 0 (- (vector-length sorted) 1)))
    sorted))

(define (vector-sort less? items . bounds)
  (let-range (start end) ('vector-sort bounds (vector-length items))
    (sorted-copy less? items start end)))

;; Sorts a copy, so that no item is lost if the comparison raises.
(define (vector-sort! less? items . bounds)
  (let-range (start end) ('vector-sort! bounds (vector-length items))
    (vector-copy! items start (sorted-copy less? items start end))))

;; The bounds are up to two for the left vector, and then up to two for the right.
(define (merged-copy who less? left right bounds)
  (let* ((both? (> (length bounds) 2))
         (left-bounds (if both? (list (car bounds) (cadr bounds)) bounds))
         (right-bounds (if both? (cddr bounds) '())))
    (let-range (left-start left-end) (who left-bounds (vector-length left))
      (let-range (right-start right-end) (who right-bounds (vector-length right))
        (let ((merged (make-vector (+ (- left-end left-start) (- right-end right-start)))))
          (merge-ranges! less? merged left left-start left-end right right-start right-end)
          merged)))))

(define (vector-merge less? left right . bounds)
  (merged-copy 'vector-merge less? left right bounds))

(define (vector-merge! less? target left right . options)
  (let ((options (if (null? options) '(0) options)))
    (vector-copy! target (car options)
                  (merged-copy 'vector-merge! less? left right (cdr options)))))

(define (vector-delete-neighbor-dups same? items . bounds)
  (let-range (start end) ('vector-delete-neighbor-dups bounds (vector-length items))
    (list->vector (list-delete-neighbor-dups same? (vector->list items start end)))))

(define (vector-delete-neighbor-dups! same? items . bounds)
  (let-range (start end) ('vector-delete-neighbor-dups! bounds (vector-length items))
    (let ((kept (vector-delete-neighbor-dups same? items start end)))
      (vector-copy! items start kept)
      (+ start (vector-length kept)))))
