;;; Making, filling and reversing vectors.

;; Fills the indexes from `first`, in steps of 1 or -1, until it reaches `stop`.
(define (unfold-into! items make-item first stop step seeds)
  (let fill ((i first) (seeds seeds))
    (cond ((= i stop) items)
          ((null? seeds)
           (vector-set! items i (make-item i))
           (fill (+ i step) seeds))
          (else
           (let-values (((item . seeds) (apply make-item i seeds)))
             (vector-set! items i item)
             (fill (+ i step) seeds))))))

(define (vector-unfold make-item size . seeds)
  (unfold-into! (make-vector size) make-item 0 size 1 seeds))

(define (vector-unfold-right make-item size . seeds)
  (unfold-into! (make-vector size) make-item (- size 1) -1 -1 seeds))

(define (vector-unfold! make-item items from to . seeds)
  (let-range (start end) ('vector-unfold! (list from to) (vector-length items))
    (unfold-into! items make-item start end 1 seeds)))

(define (vector-unfold-right! make-item items from to . seeds)
  (let-range (start end) ('vector-unfold-right! (list from to) (vector-length items))
    (unfold-into! items make-item (- end 1) (- start 1) -1 seeds)))

(define (vector-swap! items i j)
  (let ((first (vector-ref items i))
        (second (vector-ref items j)))
    (vector-set! items i second)
    (vector-set! items j first)))

(define (vector-reverse! items . bounds)
  (let-range (start end) ('vector-reverse! bounds (vector-length items))
    (do ((i start (+ i 1))
         (j (- end 1) (- j 1)))
        ((>= i j))
      (vector-swap! items i j))))

(define (vector-reverse-copy items . bounds)
  (let-range (start end) ('vector-reverse-copy bounds (vector-length items))
    (let ((copy (vector-copy items start end)))
      (vector-reverse! copy)
      copy)))

(define (vector-reverse-copy! target at items . bounds)
  (let-range (start end) ('vector-reverse-copy! bounds (vector-length items))
    (vector-copy! target at items start end)
    (vector-reverse! target at (+ at (- end start)))))

(define (vector-concatenate vectors) (apply vector-append vectors))

(define (vector-append-subvectors . ranges)
  (let cut ((ranges ranges) (parts '()))
    (cond ((null? ranges) (vector-concatenate (reverse parts)))
          ((or (null? (cdr ranges)) (null? (cddr ranges)))
           (assertion-violation 'vector-append-subvectors "a vector lacks its bounds" ranges))
          (else (cut (list-tail ranges 3)
                     (cons (vector-copy (car ranges) (cadr ranges) (list-ref ranges 2)) parts))))))

(define (reverse-vector->list items . bounds)
  (let-range (start end) ('reverse-vector->list bounds (vector-length items))
    (do ((i start (+ i 1))
         (result '() (cons (vector-ref items i) result)))
        ((= i end) result))))

(define (reverse-list->vector items) (list->vector (reverse items)))
