;;; Sorting and merging lists.

(define (list-sorted? less? items)
  (or (null? items)
      (null? (cdr items))
      (and (not (less? (cadr items) (car items))) (list-sorted? less? (cdr items)))))

(define (reverse-onto items tail)
  (if (null? items) tail (reverse-onto (cdr items) (cons (car items) tail))))

;; Merges two lists that both rise, or both fall, into one that runs the other way.
(define (merge-reversing less? left right rising?)
  (let merge ((left left) (right right) (merged '()))
    (cond ((null? left) (reverse-onto right merged))
          ((null? right) (reverse-onto left merged))
          ((if (less? (car right) (car left)) rising? (not rising?))
           (merge left (cdr right) (cons (car right) merged)))
          (else (merge (cdr left) right (cons (car left) merged))))))

;; The direction alternates from level to level. So nothing is reversed and nothing is changed,
;; and a continuation may re-enter the sort.
(define (sort-range less? items start end rising?)
  (if (= (- end start) 1)
      (list (vector-ref items start))
      (let ((middle (quotient (+ start end) 2)))
        (merge-reversing less?
                         (sort-range less? items start middle (not rising?))
                         (sort-range less? items middle end (not rising?))
                         (not rising?)))))

(define (list-sort less? items)
  (unless (list? items)
    (assertion-violation 'list-sort "not a list" items))
  (if (null? items)
      '()
      (sort-range less? (list->vector items) 0 (length items) #t)))

;; The first pair stays first, for callers who ignore the result.
(define (list-sort! less? items)
  (do ((pair items (cdr pair))
       (sorted (list-sort less? items) (cdr sorted)))
      ((null? sorted) items)
    (set-car! pair (car sorted))))

(define (list-merge less? left right)
  (reverse (merge-reversing less? left right #t)))

(define (list-merge! less? left right)
  (let ((anchor (list #f)))
    (let link ((last anchor) (left left) (right right))
      (cond ((null? left) (set-cdr! last right))
            ((null? right) (set-cdr! last left))
            ((less? (car right) (car left))
             (set-cdr! last right)
             (link right left (cdr right)))
            (else
             (set-cdr! last left)
             (link left (cdr left) right))))
    (cdr anchor)))

(define (list-delete-neighbor-dups same? items)
  (do ((items items (cdr items))
       (kept '() (if (and (pair? kept) (same? (car kept) (car items)))
                     kept
                     (cons (car items) kept))))
      ((null? items) (reverse kept))))

(define (list-delete-neighbor-dups! same? items)
  (let skip ((last items))
    (cond ((or (null? last) (null? (cdr last))) items)
          ((same? (car last) (cadr last))
           (set-cdr! last (cddr last))
           (skip last))
          (else (skip (cdr last))))))
