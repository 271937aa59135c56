;;; Comparators, their use, and those made from others.

(define-record-type comparator
  (new-comparator type-test equality ordering hash ordered? hashable?)
  comparator?
  (type-test comparator-type-test-predicate)
  (equality comparator-equality-predicate)
  (ordering comparator-ordering-predicate)
  (hash comparator-hash-function)
  (ordered? comparator-ordered?)
  (hashable? comparator-hashable?))

(define (anything? value) #t)

(define (no-ordering a b)
  (assertion-violation '<? "the comparator has no ordering" a b))

(define (no-hash value)
  (assertion-violation 'comparator-hash "the comparator has no hash function" value))

(define (make-comparator type-test equality ordering hash)
  (new-comparator (if (eq? type-test #t) anything? type-test)
                  (if (eq? equality #t)
                      (lambda (a b) (not (or (ordering a b) (ordering b a))))
                      equality)
                  (or ordering no-ordering)
                  (or hash no-hash)
                  (and ordering #t)
                  (and hash #t)))

(define-syntax hash-bound (syntax-rules () ((_) 2147483647)))

;; Fixed, so that a program behaves the same on every run.
(define-syntax hash-salt (syntax-rules () ((_) 1103515245)))

(define (comparator-test-type comparator value)
  ((comparator-type-test-predicate comparator) value))

(define (comparator-check-type comparator value)
  (if (comparator-test-type comparator value)
      #t
      (assertion-violation 'comparator-check-type "not of the comparator's type" value)))

(define (comparator-hash comparator value) ((comparator-hash-function comparator) value))

(define (same? comparator a b) ((comparator-equality-predicate comparator) a b))
(define (less? comparator a b) ((comparator-ordering-predicate comparator) a b))

(define-syntax define-relation
  (syntax-rules ()
    ((_ (name comparator a b) test)
     (define name
       (case-lambda
         ((comparator a b) test)
         ((comparator a b . rest) (and test (apply name comparator b rest))))))))

(define-relation (=? comparator a b) (same? comparator a b))
(define-relation (<? comparator a b) (less? comparator a b))
(define-relation (>? comparator a b) (less? comparator b a))
(define-relation (<=? comparator a b) (or (same? comparator a b) (less? comparator a b)))
(define-relation (>=? comparator a b) (or (same? comparator a b) (less? comparator b a)))

(define-syntax comparator-if<=>
  (syntax-rules ()
    ((_ left right if-less if-equal if-greater)
     (comparator-if<=> (make-default-comparator) left right if-less if-equal if-greater))
    ((_ chosen left right if-less if-equal if-greater)
     (let ((comparator chosen) (a left) (b right))
       (cond ((=? comparator a b) if-equal)
             ((<? comparator a b) if-less)
             (else if-greater))))))

(define (mix hash other) (modulo (+ (* 31 hash) other) (hash-bound)))

(define (make-pair-comparator cars cdrs)
  (make-comparator
   (lambda (value)
     (and (pair? value)
          (comparator-test-type cars (car value))
          (comparator-test-type cdrs (cdr value))))
   (lambda (a b) (and (same? cars (car a) (car b)) (same? cdrs (cdr a) (cdr b))))
   (and (comparator-ordered? cars)
        (comparator-ordered? cdrs)
        (lambda (a b)
          (if (same? cars (car a) (car b))
              (less? cdrs (cdr a) (cdr b))
              (less? cars (car a) (car b)))))
   (and (comparator-hashable? cars)
        (comparator-hashable? cdrs)
        (lambda (pair)
          (mix (comparator-hash cars (car pair)) (comparator-hash cdrs (cdr pair)))))))

(define (make-list-comparator elements type-test empty? head tail)
  (define (after-common-prefix a b)
    (if (or (empty? a) (empty? b) (not (same? elements (head a) (head b))))
        (values a b)
        (after-common-prefix (tail a) (tail b))))
  (make-comparator
   (lambda (value)
     (and (type-test value)
          (let check ((rest value))
            (or (empty? rest)
                (and (comparator-test-type elements (head rest)) (check (tail rest)))))))
   (lambda (a b)
     (let-values (((a b) (after-common-prefix a b)))
       (and (empty? a) (empty? b))))
   (and (comparator-ordered? elements)
        (lambda (a b)
          (let-values (((a b) (after-common-prefix a b)))
            (and (not (empty? b))
                 (or (empty? a) (less? elements (head a) (head b)))))))
   (and (comparator-hashable? elements)
        (lambda (items)
          (do ((hash 1 (mix hash (comparator-hash elements (head rest))))
               (rest items (tail rest)))
              ((empty? rest) hash))))))

(define (make-vector-comparator elements type-test size ref)
  (define (first-difference a b)
    (let scan ((i 0))
      (cond ((= i (size a)) #f)
            ((same? elements (ref a i) (ref b i)) (scan (+ i 1)))
            (else i))))
  (make-comparator
   (lambda (value)
     (and (type-test value)
          (let check ((i 0))
            (or (= i (size value))
                (and (comparator-test-type elements (ref value i)) (check (+ i 1)))))))
   (lambda (a b) (and (= (size a) (size b)) (not (first-difference a b))))
   (and (comparator-ordered? elements)
        (lambda (a b)
          (if (= (size a) (size b))
              (let ((i (first-difference a b)))
                (and i (less? elements (ref a i) (ref b i))))
              (< (size a) (size b)))))
   (and (comparator-hashable? elements)
        (lambda (items)
          (do ((i 0 (+ i 1))
               (hash 1 (mix hash (comparator-hash elements (ref items i)))))
              ((= i (size items)) hash))))))
