;;; Fields: the bits from `start` up to, but without, `end`.

(define (field-mask who start end)
  (unless (<= (check-index who start) (check-index who end))
    (assertion-violation who "the field ends before it starts" start end))
  (- (arithmetic-shift 1 end) (arithmetic-shift 1 start)))

(define (bit-field n start end)
  (arithmetic-shift (bitwise-and n (field-mask 'bit-field start end)) (- start)))

(define (bit-field-any? n start end) (any-bit-set? (field-mask 'bit-field-any? start end) n))
(define (bit-field-every? n start end) (every-bit-set? (field-mask 'bit-field-every? start end) n))
(define (bit-field-clear n start end) (bitwise-andc2 n (field-mask 'bit-field-clear start end)))
(define (bit-field-set n start end) (bitwise-ior n (field-mask 'bit-field-set start end)))

(define (bit-field-replace n source start end)
  (bitwise-if (field-mask 'bit-field-replace start end) (arithmetic-shift source start) n))

(define (bit-field-replace-same n source start end)
  (bitwise-if (field-mask 'bit-field-replace-same start end) source n))

(define (bit-field-rotate n count start end)
  (let* ((field (bit-field n start end))
         (width (- end start))
         (places (if (= width 0) 0 (modulo count width))))
    (bit-field-replace n
                       (bitwise-ior (arithmetic-shift field places)
                                    (arithmetic-shift field (- places width)))
                       start end)))

(define (bit-field-reverse n start end)
  (let ((flags (bits->list (bit-field n start end) (- end start))))
    (bit-field-replace n (list->bits (reverse flags)) start end)))
