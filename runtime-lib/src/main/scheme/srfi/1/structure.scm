;;; Making lists, telling their kinds apart, and cutting and joining them.

(define (xcons rest item) (cons item rest))

(define (cons* item . items)
  (let ((backwards (reverse (cons item items))))
    (append-reverse (cdr backwards) (car backwards))))

(define (list-tabulate size make-item)
  (check-index 'list-tabulate size)
  (do ((i 0 (+ i 1))
       (items '() (cons (make-item i) items)))
      ((= i size) (reverse items))))

(define (circular-list . items)
  (unless (null? items)
    (set-cdr! (last-pair items) items))
  items)

(define (iota size . options)
  (let ((start (if (null? options) 0 (car options)))
        (step (if (null? options) 1 (optional 'iota (cdr options) 1))))
    (do ((i (- (check-index 'iota size) 1) (- i 1))
         (items '() (cons (if (= i 0) start (+ start (* i step))) items)))
        ((< i 0) items))))

;; The first tail that is no pair; or, of a circular list, some pair.
(define (final-tail items)
  (let race ((slow items) (fast items))
    (cond ((not (pair? fast)) fast)
          ((not (pair? (cdr fast))) (cdr fast))
          ((eq? (cdr slow) (cddr fast)) slow)
          (else (race (cdr slow) (cddr fast))))))

(define (circular-list? value) (pair? (final-tail value)))

(define (dotted-list? value)
  (let ((tail (final-tail value)))
    (not (or (pair? tail) (null? tail)))))

(define (refuse-circular who items)
  (assertion-violation who "not a finite list" items))

(define (not-pair? value) (not (pair? value)))

;; Whether a traversal on behalf of `who` has reached the end of its list.
(define (end? who items)
  (cond ((pair? items) #f)
        ((null? items) #t)
        (else (assertion-violation who "not a proper list" items))))

(define (null-list? items) (end? 'null-list? items))

(define (length+ items)
  (and (not (circular-list? items)) (length items)))

;; Whether the relation holds between each item and the next.
(define (chain? related? items)
  (or (null? items) (every related? items (cdr items))))

(define (list= same? . lists)
  (chain? (lambda (left right)
            (or (eq? left right)
                (and (= (length left) (length right)) (every same? left right) #t)))
          lists))

(define (fifth items) (list-ref items 4))
(define (sixth items) (list-ref items 5))
(define (seventh items) (list-ref items 6))
(define (eighth items) (list-ref items 7))
(define (ninth items) (list-ref items 8))
(define (tenth items) (list-ref items 9))

(define (car+cdr pair) (values (car pair) (cdr pair)))

(define (take items size)
  (let collect ((rest items) (wanted (check-index 'take size)) (taken '()))
    (cond ((= wanted 0) (reverse taken))
          ((pair? rest) (collect (cdr rest) (- wanted 1) (cons (car rest) taken)))
          (else (assertion-violation 'take "the list is too short" items size)))))

(define (take! items size)
  (cond ((= (check-index 'take! size) 0) '())
        (else (set-cdr! (list-tail items (- size 1)) '())
              items)))

;; How many pairs come before the last `size`.
(define (length-before who items size)
  (when (circular-list? items)
    (refuse-circular who items))
  (do ((rest (list-tail items size) (cdr rest))
       (total 0 (+ total 1)))
      ((not (pair? rest)) total)))

(define (take-right items size) (list-tail items (length-before 'take-right items size)))
(define (drop-right items size) (take items (length-before 'drop-right items size)))
(define (drop-right! items size) (take! items (length-before 'drop-right! items size)))

(define (split-at items size) (values (take items size) (list-tail items size)))

(define (split-at! items size)
  (let ((rest (list-tail items size)))
    (values (take! items size) rest)))

(define (last-pair items)
  (unless (pair? items)
    (assertion-violation 'last-pair "not a pair" items))
  ;; The trailing pair moves at half the speed, so only a cycle lets the other come round to it.
  (let race ((pair items) (trailing items))
    (cond ((not (pair? (cdr pair))) pair)
          ((not (pair? (cddr pair))) (cdr pair))
          ((eq? (cddr pair) (cdr trailing)) (refuse-circular 'last-pair items))
          (else (race (cddr pair) (cdr trailing))))))

(define (last items)
  (if (pair? items)
      (car (last-pair items))
      (assertion-violation 'last "not a pair" items)))

(define (append-reverse items tail)
  (if (end? 'append-reverse items)
      tail
      (append-reverse (cdr items) (cons (car items) tail))))

(define (concatenate lists)
  (let ((backwards (reverse lists)))
    (if (null? backwards)
        '()
        (do ((rest (cdr backwards) (cdr rest))
             (joined (car backwards) (append (car rest) joined)))
            ((null? rest) joined)))))

(define (concatenate! lists)
  (reduce-right (lambda (front back)
                  (cond ((null? front) back)
                        ((list? front) (set-cdr! (last-pair front) back) front)
                        (else (assertion-violation 'append! "not a proper list" front))))
                '()
                lists))

(define (append! . lists) (concatenate! lists))

(define (zip items . lists) (apply map list items lists))

(define (unzip1 rows) (map car rows))
(define (unzip2 rows) (unzip rows 2))
(define (unzip3 rows) (unzip rows 3))
(define (unzip4 rows) (unzip rows 4))
(define (unzip5 rows) (unzip rows 5))

(define (unzip rows width)
  (do ((column (- width 1) (- column 1))
       (columns '() (cons (map (lambda (row) (list-ref row column)) rows) columns)))
      ((< column 0) (apply values columns))))

(define (alist-cons key value alist) (cons (cons key value) alist))

(define (alist-copy alist)
  (map (lambda (entry) (if (pair? entry) (cons (car entry) (cdr entry)) entry)) alist))
