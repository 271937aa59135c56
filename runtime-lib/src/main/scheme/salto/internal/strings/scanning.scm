;;; Going through the characters of a string.

(define (check-criterion who criterion)
  (unless (or (procedure? criterion) (char? criterion) (char-set? criterion))
    (assertion-violation who "not a character, character set or predicate" criterion)))

(define (meets criterion c)
  (cond ((char? criterion) (eqv? criterion c))
        ((char-set? criterion) (char-set-contains? criterion c))
        (else (criterion c))))

;; In any-char and every-char, the test of the last character is a tail call.
(define (any-char who criterion string bounds)
  (check-criterion who criterion)
  (let-string (start end) (who string bounds)
    (and (< start end)
         (let scan ((i start))
           (if (= (+ i 1) end)
               (meets criterion (string-ref string i))
               (or (meets criterion (string-ref string i)) (scan (+ i 1))))))))

(define (every-char who criterion string bounds)
  (check-criterion who criterion)
  (let-string (start end) (who string bounds)
    (or (= start end)
        (let scan ((i start))
          (if (= (+ i 1) end)
              (meets criterion (string-ref string i))
              (and (meets criterion (string-ref string i)) (scan (+ i 1))))))))

;; The first index from `from`, in steps of 1 or -1 and short of `limit`, at which the truth of the
;; criterion is `wanted`; or #f.
(define (seek who string criterion wanted from limit step)
  (check-criterion who criterion)
  (if (procedure? criterion)
      (let scan ((i from))
        (cond ((= i limit) #f)
              ((if (criterion (string-ref string i)) wanted (not wanted)) i)
              (else (scan (+ i step)))))
      (seek-member string criterion wanted from limit step)))

(define (index-of who string criterion wanted bounds)
  (let-string (start end) (who string bounds)
    (seek who string criterion wanted start end 1)))

(define (last-index-of who string criterion wanted bounds)
  (let-string (start end) (who string bounds)
    (seek who string criterion wanted (- end 1) (- start 1) -1)))

(define (count-chars who string criterion bounds)
  (check-criterion who criterion)
  (let-string (start end) (who string bounds)
    (do ((i start (+ i 1))
         (total 0 (if (meets criterion (string-ref string i)) (+ total 1) total)))
        ((= i end) total))))

(define (fold-chars who combine seed string bounds)
  (check-procedure who combine)
  (let-string (start end) (who string bounds)
    (do ((i start (+ i 1))
         (result seed (combine (string-ref string i) result)))
        ((= i end) result))))

(define (fold-chars-right who combine seed string bounds)
  (check-procedure who combine)
  (let-string (start end) (who string bounds)
    (do ((i (- end 1) (- i 1))
         (result seed (combine (string-ref string i) result)))
        ((< i start) result))))

(define (for-each-index who action string bounds)
  (check-procedure who action)
  (let-string (start end) (who string bounds)
    (do ((i start (+ i 1)))
        ((= i end))
      (action i))))
