;;; Sorting and merging lists.

(define (list-sorted? less? items)
  (or (null? items)
      (null? (cdr items))
      (and (not (less? (cadr items) (car items))) (list-sorted? less? (cdr items)))))

(define (reverse-onto items tail)
  (if (null? items) tail (reverse-onto (cdr items) (cons (car items) tail))))

;; Merges two lists that both rise, or both fall, into one that runs the other way. It is a macro
;; because a tail call of such a loop goes by way of the trampoline, and most merges are short.
(define-syntax merge-reversing
  (syntax-rules ()
    ((_ less? first second rising?)
     (let merge ((left first) (right second) (merged '()))
       (cond ((null? left) (reverse-onto right merged))
             ((null? right) (reverse-onto left merged))
             ((if (less? (car right) (car left)) rising? (not rising?))
              (merge left (cdr right) (cons (car right) merged)))
             (else (merge (cdr left) right (cons (car left) merged))))))))

;; The direction alternates from level to level. So nothing is reversed and nothing is changed,
;; and a continuation may re-enter the sort. Both bounds are indexes, which keeps them unboxed.
(define (sort-range less? items low high rising?)
  (let ((first (vector-ref items low))
        (last (vector-ref items high)))
    (cond ((= low high) (list first))
          ((= (+ low 1) high)
           (if (if (less? last first) rising? (not rising?)) (list last first) (list first last)))
          (else (let ((middle (quotient (+ low high) 2))
                      (falling? (not rising?)))
                  (merge-reversing less?
                                   (sort-range less? items low middle falling?)
                                   (sort-range less? items (+ middle 1) high falling?)
                                   falling?))))))

(define (list-sort less? items)
  (unless (list? items)
    (assertion-violation 'list-sort "not a list" items))
  (if (null? items)
      '()
      (let ((items (list->vector items)))
        (sort-range less? items 0 (- (vector-length items) 1) #t))))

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
