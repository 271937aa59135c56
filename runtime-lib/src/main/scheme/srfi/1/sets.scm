;;; Lists as sets. The equivalence always gets its arguments in the order of the lists that they
;;; come from.

;; Whether (same? element item) holds for some element.
(define (holds? same? elements item)
  (and (not (end? 'lset-adjoin elements))
       (or (same? (car elements) item) (holds? same? (cdr elements) item))))

(define (adjoin-all same? elements items)
  (fold (lambda (item elements) (if (holds? same? elements item) elements (cons item elements)))
        elements
        items))

(define (subset? same? left right)
  (or (eq? left right)
      (and (every (lambda (item) (member item right same?)) left) #t)))

(define (lset<= same? . lists)
  (chain? (lambda (left right) (subset? same? left right)) lists))

(define (lset= same? . lists)
  (chain? (lambda (left right)
            (and (subset? same? left right) (subset? (flip same?) right left)))
          lists))

(define (flip same?) (lambda (a b) (same? b a)))

(define (lset-adjoin same? elements . items) (adjoin-all same? elements items))

(define (lset-union same? . lists)
  (reduce (lambda (items union)
            (if (or (null? union) (eq? union items)) items (adjoin-all same? union items)))
          '()
          lists))

(define (lset-intersection same? items . lists)
  (filter (lambda (item) (every (lambda (other) (member item other same?)) lists)) items))

(define (in-none-of same? lists)
  (lambda (item) (not (any (lambda (other) (member item other same?)) lists))))

(define (lset-difference same? items . lists)
  (filter (in-none-of same? lists) items))

(define (lset-diff+intersection same? items . lists)
  (partition (in-none-of same? lists) items))

(define (lset-xor same? . lists)
  (reduce (lambda (right left)
            (append-reverse (lset-difference (flip same?) right left)
                            (lset-difference same? left right)))
          '()
          lists))
