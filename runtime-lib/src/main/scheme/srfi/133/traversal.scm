;;; Folding and searching vectors. Each procedure takes one vector, `items`, and a list of `more`.

(define (shortest items more)
  (do ((more more (cdr more))
       (size (vector-length items) (min size (vector-length (car more)))))
      ((null? more) size)))

(define (items-at i vectors)
  (if (null? vectors) '() (cons (vector-ref (car vectors) i) (items-at i (cdr vectors)))))

;; Calls the procedure on the leading arguments and each vector's item at i.
(define-syntax call-at
  (syntax-rules ()
    ((_ i items more procedure leading ...)
     (if (null? more)
         (procedure leading ... (vector-ref items i))
         (apply procedure leading ... (vector-ref items i) (items-at i more))))))

(define (vector-empty? items) (= (vector-length items) 0))

(define (vector= same? . vectors)
  (or (null? vectors)
      (null? (cdr vectors))
      (and (= (vector-length (car vectors)) (vector-length (cadr vectors)))
           (vector-every same? (car vectors) (cadr vectors))
           (apply vector= same? (cdr vectors)))))

(define (vector-fold combine seed items . more)
  (do ((size (shortest items more))
       (i 0 (+ i 1))
       (result seed (call-at i items more combine result)))
      ((= i size) result)))

(define (vector-fold-right combine seed items . more)
  (do ((i (- (shortest items more) 1) (- i 1))
       (result seed (call-at i items more combine result)))
      ((< i 0) result)))

(define (vector-map! transform items . more)
  (do ((size (shortest items more))
       (i 0 (+ i 1)))
      ((= i size))
    (vector-set! items i (call-at i items more transform))))

(define (vector-count wanted? items . more)
  (do ((size (shortest items more))
       (i 0 (+ i 1))
       (total 0 (if (call-at i items more wanted?) (+ total 1) total)))
      ((= i size) total)))

(define (vector-cumulate combine seed items)
  (let ((results (make-vector (vector-length items))))
    (let fill ((i 0) (seed seed))
      (if (= i (vector-length items))
          results
          (let ((result (combine seed (vector-ref items i))))
            (vector-set! results i result)
            (fill (+ i 1) result))))))

;; The first index at which the truth of the test is `wanted`, going in steps of 1 or -1.
(define (search test wanted step items more)
  (let ((size (shortest items more)))
    (let scan ((i (if (= step 1) 0 (- size 1))))
      (cond ((or (< i 0) (= i size)) #f)
            ((if (call-at i items more test) wanted (not wanted)) i)
            (else (scan (+ i step)))))))

(define (vector-index test items . more) (search test #t 1 items more))
(define (vector-index-right test items . more) (search test #t -1 items more))
(define (vector-skip test items . more) (search test #f 1 items more))
(define (vector-skip-right test items . more) (search test #f -1 items more))

(define (vector-binary-search items key compare)
  (let narrow ((start 0) (end (vector-length items)))
    (and (< start end)
         (let* ((middle (quotient (+ start end) 2))
                (order (compare (vector-ref items middle) key)))
           (cond ((zero? order) middle)
                 ((positive? order) (narrow start middle))
                 (else (narrow (+ middle 1) end)))))))

;; In vector-any and vector-every, the call for the last items is a tail call.
(define (vector-any test items . more)
  (let ((last (- (shortest items more) 1)))
    (let scan ((i 0))
      (cond ((> i last) #f)
            ((= i last) (call-at i items more test))
            (else (or (call-at i items more test) (scan (+ i 1))))))))

(define (vector-every test items . more)
  (let ((last (- (shortest items more) 1)))
    (let scan ((i 0))
      (cond ((> i last) #t)
            ((= i last) (call-at i items more test))
            (else (and (call-at i items more test) (scan (+ i 1))))))))

(define (vector-partition wanted? items)
  (let divide ((i 0) (in '()) (out '()))
    (cond ((= i (vector-length items))
           (values (reverse-list->vector (append out in)) (length in)))
          ((wanted? (vector-ref items i)) (divide (+ i 1) (cons (vector-ref items i) in) out))
          (else (divide (+ i 1) in (cons (vector-ref items i) out))))))
