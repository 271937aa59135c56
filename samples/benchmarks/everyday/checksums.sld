;;; CRC-32, Adler-32, FNV-1a and a rotating hash: 32-bit arithmetic through small procedures.
(define-library (everyday checksums)
  (export run)
  (import (scheme base) (srfi 151))
  (begin
    (define (u32 x) (bitwise-and x #xFFFFFFFF))
    (define (add32 a b) (u32 (+ a b)))
    (define (shift-right x count) (arithmetic-shift x (- count)))

    (define (rotate-left x count)
      (u32 (bitwise-ior (arithmetic-shift x count) (shift-right x (- 32 count)))))

    (define (fold-bytes step seed bytes)
      (let loop ((i 0) (state seed))
        (if (= i (bytevector-length bytes))
            state
            (loop (+ i 1) (step state (bytevector-u8-ref bytes i))))))

    (define (crc-entry byte)
      (do ((bit 0 (+ bit 1))
           (c byte (if (odd? c) (bitwise-xor #xEDB88320 (shift-right c 1)) (shift-right c 1))))
          ((= bit 8) c)))

    (define crc-table
      (let ((table (make-vector 256 0)))
        (do ((i 0 (+ i 1)))
            ((= i 256) table)
          (vector-set! table i (crc-entry i)))))

    (define (crc-step crc byte)
      (bitwise-xor (vector-ref crc-table (bitwise-and (bitwise-xor crc byte) 255))
                   (shift-right crc 8)))

    (define (crc32 bytes)
      (bitwise-xor (fold-bytes crc-step #xFFFFFFFF bytes) #xFFFFFFFF))

    (define (adler32 bytes)
      (let loop ((i 0) (a 1) (b 0))
        (if (= i (bytevector-length bytes))
            (+ (* b 65536) a)
            (let ((a (modulo (+ a (bytevector-u8-ref bytes i)) 65521)))
              (loop (+ i 1) a (modulo (+ a b) 65521))))))

    (define (fnv1a bytes)
      (fold-bytes (lambda (hash byte) (u32 (* (bitwise-xor hash byte) 16777619))) 2166136261 bytes))

    (define (stir hash byte)
      (add32 (rotate-left (bitwise-xor hash byte) 5) (add32 (rotate-left hash 13) #x9E3779B9)))

    (define (message seed)
      (let ((bytes (make-bytevector 512 0)))
        (do ((i 0 (+ i 1)))
            ((= i 512) bytes)
          (bytevector-u8-set! bytes i (modulo (+ seed (* i i)) 251)))))

    (define (fingerprint bytes)
      (bitwise-xor (crc32 bytes) (adler32 bytes) (fnv1a bytes) (fold-bytes stir 1 bytes)))

    (define (run n)
      (do ((i 0 (+ i 1))
           (sum 0 (modulo (+ sum (fingerprint (message i))) 1000003)))
          ((= i n) sum)))))
