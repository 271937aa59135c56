;;; Folding, unfolding, mapping and filtering.

(define (any-end? who lists)
  (and (pair? lists)
       (or (end? who (car lists)) (any-end? who (cdr lists)))))

(define (cars lists tail)
  (if (null? lists) tail (cons (caar lists) (cars (cdr lists) tail))))

(define (cdrs lists)
  (if (null? lists) '() (cons (cdar lists) (cdrs (cdr lists)))))

(define fold
  (case-lambda
    ((combine seed items)
     (do ((result seed (combine (car items) result))
          (items items (cdr items)))
         ((end? 'fold items) result)))
    ((combine seed items . more)
     (if (null? (cdr more))
         (do ((result seed (combine (car items) (car others) result))
              (items items (cdr items))
              (others (car more) (cdr others)))
             ((or (end? 'fold items) (end? 'fold others)) result))
         (do ((lists (cons items more) (cdrs lists))
              (result seed (apply combine (cars lists (list result)))))
             ((any-end? 'fold lists) result))))))

(define fold-right
  (case-lambda
    ((combine seed items) (fold combine seed (reverse items)))
    ((combine seed items . more)
     (fold-rows-right combine seed (apply zip items more)))))

(define (fold-rows-right combine seed rows)
  (fold (lambda (row result) (apply combine (append row (list result)))) seed (reverse rows)))

;; Each tail is fetched before the call, which may change the pair that it is given.
(define (pair-fold combine seed items . more)
  (let walk ((lists (cons items more)) (result seed))
    (if (any-end? 'pair-fold lists)
        result
        (let ((tails (cdrs lists)))
          (walk tails (apply combine (append lists (list result))))))))

(define (pair-fold-right combine seed items . more)
  (do ((lists (cons items more) (cdrs lists))
       (rows '() (cons lists rows)))
      ((any-end? 'pair-fold-right lists) (fold-rows-right combine seed (reverse rows)))))

(define (pair-for-each visit items . more)
  (let walk ((lists (cons items more)))
    (unless (any-end? 'pair-for-each lists)
      (let ((tails (cdrs lists)))
        (apply visit lists)
        (walk tails)))))

(define (reduce combine identity items)
  (if (end? 'reduce items) identity (fold combine (car items) (cdr items))))

(define (reduce-right combine identity items)
  (reduce combine identity (reverse items)))

(define (unfold stop? make-item next seed . options)
  (let ((make-tail (optional 'unfold options #f)))
    (do ((items '() (cons (make-item seed) items))
         (seed seed (next seed)))
        ((stop? seed) (append-reverse items (if make-tail (make-tail seed) '()))))))

(define (unfold-right stop? make-item next seed . options)
  (do ((items (optional 'unfold-right options '()) (cons (make-item seed) items))
       (seed seed (next seed)))
      ((stop? seed) items)))

(define (map-all transform items more)
  (if (null? more) (map transform items) (apply map transform items more)))

(define (append-map transform items . more)
  (concatenate (map-all transform items more)))

(define (filter-map transform items . more)
  (if (null? more)
      (do ((kept '() (let ((result (transform (car items))))
                       (if result (cons result kept) kept)))
           (items items (cdr items)))
          ((end? 'filter-map items) (reverse kept)))
      (filter values (map-all transform items more))))

(define (map! transform items . more)
  (do ((pair items (cdr pair))
       (results (map-all transform items more) (cdr results)))
      ((null? results) items)
    (set-car! pair (car results))))

(define count
  (case-lambda
    ((wanted? items)
     (do ((total 0 (if (wanted? (car items)) (+ total 1) total))
          (items items (cdr items)))
         ((end? 'count items) total)))
    ((wanted? items . more) (count values (map-all wanted? items more)))))

(define (filter wanted? items)
  (do ((kept '() (if (wanted? (car items)) (cons (car items) kept) kept))
       (items items (cdr items)))
      ((end? 'filter items) (reverse kept))))

(define (remove unwanted? items)
  (do ((kept '() (if (unwanted? (car items)) kept (cons (car items) kept)))
       (items items (cdr items)))
      ((end? 'remove items) (reverse kept))))

(define (partition wanted? items)
  (let divide ((items items) (in '()) (out '()))
    (cond ((end? 'partition items) (values (reverse in) (reverse out)))
          ((wanted? (car items)) (divide (cdr items) (cons (car items) in) out))
          (else (divide (cdr items) in (cons (car items) out))))))
