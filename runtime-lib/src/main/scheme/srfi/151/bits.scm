;;; Logical operations, single bits, and bits as sequences of booleans, the lowest first.

(define (bitwise-eqv . operands)
  (let ((parity (apply bitwise-xor operands)))
    (if (even? (length operands)) (bitwise-not parity) parity)))

(define (bitwise-nand a b) (bitwise-not (bitwise-and a b)))
(define (bitwise-nor a b) (bitwise-not (bitwise-ior a b)))
(define (bitwise-andc1 a b) (bitwise-and (bitwise-not a) b))
(define (bitwise-andc2 a b) (bitwise-and a (bitwise-not b)))
(define (bitwise-orc1 a b) (bitwise-ior (bitwise-not a) b))
(define (bitwise-orc2 a b) (bitwise-ior a (bitwise-not b)))

(define (bitwise-if mask ones zeros)
  (bitwise-xor zeros (bitwise-and mask (bitwise-xor ones zeros))))

(define (bit-set? index n)
  (odd? (arithmetic-shift n (- (check-index 'bit-set? index)))))

(define (copy-bit index n set?)
  (if (eq? (bit-set? index n) (not set?))
      (bitwise-xor n (arithmetic-shift 1 index))
      n))

(define (bit-swap i j n)
  (copy-bit i (copy-bit j n (bit-set? i n)) (bit-set? j n)))

(define (any-bit-set? mask n) (not (= (bitwise-and mask n) 0)))
(define (every-bit-set? mask n) (= (bitwise-and mask n) mask))

(define (first-set-bit n)
  (if (eqv? n 0) -1 (integer-length (bitwise-andc1 n (- n 1)))))

(define (bits->list n . options)
  (do ((i (- (check-index 'bits->list (optional 'bits->list options (integer-length n))) 1) (- i 1))
       (flags '() (cons (bit-set? i n) flags)))
      ((< i 0) flags)))

(define (bits->vector n . options) (list->vector (apply bits->list n options)))

(define (list->bits flags)
  (do ((flags (reverse flags) (cdr flags))
       (n 0 (+ n n (if (car flags) 1 0))))
      ((null? flags) n)))

(define (vector->bits flags) (list->bits (vector->list flags)))

(define (bits . flags) (list->bits flags))

(define (bitwise-fold combine seed n)
  (do ((i 0 (+ i 1))
       (result seed (combine (bit-set? i n) result)))
      ((= i (integer-length n)) result)))

(define (bitwise-for-each visit n) (for-each visit (bits->list n)))

(define (bitwise-unfold stop? make-flag next seed)
  (do ((flags '() (cons (make-flag seed) flags))
       (seed seed (next seed)))
      ((stop? seed) (list->bits (reverse flags)))))

(define (make-bitwise-generator n)
  (let ((index -1))
    (lambda ()
      (set! index (+ index 1))
      (bit-set? index n))))
