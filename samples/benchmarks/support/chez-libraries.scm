;;; What the everyday programs use of R7RS and the SRFIs, over Chez Scheme's own procedures.
;;; It follows the prelude, in a scope of its own. Procedures take only the arguments in use.
(define-syntax define-library
  (syntax-rules ()
    ((_ name exports imports body) body)))

(define-syntax delay
  (syntax-rules ()
    ((_ expression) (chez:delay expression))))

(define (force promise) (chez:force promise))
(define (open-input-string text) (open-string-input-port text))
(define (square x) (* x x))
(define (digit-value c) (and (char<=? #\0 c #\9) (chez:char- c #\0)))
(define (make-list size fill) (chez:make-list size fill))

(define (error message . irritants)
  (raise (condition (make-error)
                    (make-message-condition message)
                    (make-irritants-condition irritants))))
(define (error-object? x) (error? x))
(define (error-object-message x) (condition-message x))

;; SRFI 1
(define (fold f seed items)
  (if (null? items) seed (fold f (f (car items) seed) (cdr items))))
(define (any wanted? items) (exists wanted? items))
(define (every wanted? items) (for-all wanted? items))
(define (count wanted? items) (fold (lambda (x n) (if (wanted? x) (+ n 1) n)) 0 items))
(define (take items size) (chez:list-head items size))
(define (drop items size) (list-tail items size))
(define (list-tabulate size f)
  (do ((i (- size 1) (- i 1)) (items '() (cons (f i) items)))
      ((< i 0) items)))
(define (iota size start) (list-tabulate size (lambda (i) (+ start i))))
(define (append-map f items) (fold-right (lambda (x rest) (append (f x) rest)) '() items))
(define (filter-map f items)
  (fold-right (lambda (x rest) (let ((y (f x))) (if y (cons y rest) rest))) '() items))
(define (delete-duplicates items same?)
  (reverse (fold (lambda (x kept) (if (exists (lambda (y) (same? y x)) kept) kept (cons x kept)))
                 '()
                 items)))

;; SRFI 69
(define (make-hash-table same?)
  (if (eq? same? eqv?) (make-eqv-hashtable) (make-hashtable equal-hash same?)))
(define (hash-table-ref/default table key default) (hashtable-ref table key default))
(define (hash-table-set! table key value) (hashtable-set! table key value))
(define (hash-table-exists? table key) (hashtable-contains? table key))
(define (hash-table-size table) (hashtable-size table))
(define (hash-table-keys table) (vector->list (hashtable-keys table)))
(define (hash-table-values table) (vector->list (chez:hashtable-values table)))
(define (hash-table-update!/default table key f default) (hashtable-update! table key f default))
(define absent (list 'absent))
(define (hash-table-update! table key f default)
  (hashtable-update! table key (lambda (old) (f (if (eq? old absent) (default) old))) absent))
(define (hash-table-fold table f seed)
  (fold (lambda (cell result) (f (car cell) (cdr cell) result))
        seed
        (vector->list (chez:hashtable-cells table))))

;; SRFI 151
(define (arithmetic-shift x count) (bitwise-arithmetic-shift x count))

