;;; Searching and deleting.

(define (find-tail wanted? items)
  (cond ((end? 'find-tail items) #f)
        ((wanted? (car items)) items)
        (else (find-tail wanted? (cdr items)))))

(define (find wanted? items)
  (cond ((end? 'find items) #f)
        ((wanted? (car items)) (car items))
        (else (find wanted? (cdr items)))))

(define (drop-while unwanted? items)
  (if (and (not (end? 'drop-while items)) (unwanted? (car items)))
      (drop-while unwanted? (cdr items))
      items))

(define (span wanted? items)
  (do ((rest items (cdr rest))
       (taken '() (cons (car rest) taken)))
      ((or (end? 'span rest) (not (wanted? (car rest))))
       (values (reverse taken) rest))))

(define (break boundary? items)
  (span (lambda (item) (not (boundary? item))) items))

(define (take-while wanted? items)
  (let-values (((taken rest) (span wanted? items)))
    taken))

;; In `any` and `every`, the call for the last items is a tail call.
(define any
  (case-lambda
    ((test items)
     (let scan ((items items))
       (cond ((end? 'any items) #f)
             ((null? (cdr items)) (test (car items)))
             (else (or (test (car items)) (scan (cdr items)))))))
    ((test items . more) (scan-rows 'any #f test (cons items more)))))

(define every
  (case-lambda
    ((test items)
     (let scan ((items items))
       (cond ((end? 'every items) #t)
             ((null? (cdr items)) (test (car items)))
             (else (and (test (car items)) (scan (cdr items)))))))
    ((test items . more) (scan-rows 'every #t test (cons items more)))))

;; Goes on while the truth of the test is `usual`, which is also the result for no items.
(define (scan-rows who usual test lists)
  (cond ((any-end? who lists) usual)
        ((memq '() (cdrs lists)) (apply test (cars lists '())))
        (else (let ((result (apply test (cars lists '()))))
                (if (eq? (not result) usual)
                    result
                    (scan-rows who usual test (cdrs lists)))))))

(define list-index
  (case-lambda
    ((wanted? items)
     (let scan ((items items) (index 0))
       (cond ((end? 'list-index items) #f)
             ((wanted? (car items)) index)
             (else (scan (cdr items) (+ index 1))))))
    ((wanted? items . more)
     (let scan ((lists (cons items more)) (index 0))
       (cond ((any-end? 'list-index lists) #f)
             ((apply wanted? (cars lists '())) index)
             (else (scan (cdrs lists) (+ index 1))))))))

(define (delete unwanted items . options)
  (if (null? options)
      (do ((kept '() (if (equal? unwanted (car items)) kept (cons (car items) kept)))
           (items items (cdr items)))
          ((end? 'delete items) (reverse kept)))
      (let ((same? (optional 'delete options equal?)))
        (remove (lambda (item) (same? unwanted item)) items))))

(define (alist-delete key alist . options)
  (let ((same? (optional 'alist-delete options equal?)))
    (remove (lambda (entry) (same? key (car entry))) alist)))

(define (delete-duplicates items . options)
  (let* ((same? (optional 'delete-duplicates options equal?))
         (kind (cond ((eq? same? equal?) 'equal)
                     ((eq? same? eq?) 'eq)
                     ((eq? same? eqv?) 'eqv)
                     ((and (eq? same? string=?) (list? items) (every string? items)) 'equal)
                     (else #f))))
    (if kind
        (distinct-items kind items)
        (reverse (adjoin-all same? '() items)))))
