;;; Generators made from others. None takes an item from its source before it is asked for one.

;; Binds the next item of a source; or, if there is none, gives the end-of-file object.
(define-syntax with-next
  (syntax-rules ()
    ((_ (item source) body ...)
     (let ((item (source)))
       (if (eof-object? item) item (let () body ...))))))

;; A generator of lists that hold one item of each source.
(define (gzip sources)
  (lambda ()
    (let collect ((sources sources) (items '()))
      (if (null? sources)
          (reverse items)
          (with-next (item (car sources))
            (collect (cdr sources) (cons item items)))))))

(define (gcons* first . rest)
  (let ((pending (cons first rest)))
    (lambda ()
      (let ((item (car pending)))
        (cond ((null? (cdr pending)) (item))
              (else (set! pending (cdr pending))
                    item))))))

(define (gappend . sources)
  (lambda ()
    (let next ()
      (if (null? sources)
          (eof-object)
          (let ((item ((car sources))))
            (cond ((eof-object? item)
                   (set! sources (cdr sources))
                   (next))
                  (else item)))))))

(define (gflatten source)
  (let ((pending '()))
    (lambda ()
      (let next ((items pending))
        (cond ((null? items) (with-next (more source) (next more)))
              (else (set! pending (cdr items))
                    (car items)))))))

(define (ggroup source size . padding)
  (check-index 'ggroup size)
  (lambda ()
    (let ((group (generator->list source size)))
      (cond ((null? group) (eof-object))
            ((null? padding) group)
            (else (append group
                          (make-list (- size (length group)) (optional 'ggroup padding #f))))))))

;; Merges in pairs, so that an item passes through a logarithmic number of comparisons.
(define (gmerge less? source . more)
  (if (null? more)
      source
      (apply gmerge less?
             (let pair-up ((sources (cons source more)))
               (if (or (null? sources) (null? (cdr sources)))
                   sources
                   (cons (merge-two less? (car sources) (cadr sources))
                         (pair-up (cddr sources))))))))

(define (merge-two less? left right)
  ;; An item that lost a comparison waits in a list of one.
  (let ((left-waiting #f) (right-waiting #f))
    (lambda ()
      (let* ((a (if left-waiting (car left-waiting) (left)))
             (b (if right-waiting (car right-waiting) (right)))
             (right? (and (not (eof-object? b)) (or (eof-object? a) (less? b a)))))
        (set! left-waiting (and right? (list a)))
        (set! right-waiting (and (not right?) (list b)))
        (if right? b a)))))

(define (gmap transform source . more)
  (if (null? more)
      (lambda () (with-next (item source) (transform item)))
      (gmap (lambda (items) (apply transform items)) (gzip (cons source more)))))

(define (gcombine step state source . more)
  (gmap (lambda (items)
          (let-values (((item next-state) (apply step (append items (list state)))))
            (set! state next-state)
            item))
        (gzip (cons source more))))

(define (gfilter wanted? source)
  (lambda ()
    (let next ()
      (with-next (item source)
        (if (wanted? item) item (next))))))

(define (gremove unwanted? source)
  (gfilter (lambda (item) (not (unwanted? item))) source))

(define (gstate-filter step state source)
  (gfilter (lambda (item)
             (let-values (((wanted? next-state) (step item state)))
               (set! state next-state)
               wanted?))
           source))

(define (gtake source count . options)
  (check-index 'gtake count)
  (let ((padding (optional 'gtake options (eof-object))))
    (lambda ()
      (cond ((= count 0) (eof-object))
            (else (set! count (- count 1))
                  (let ((item (source)))
                    (if (eof-object? item) padding item)))))))

(define (gdrop source count)
  (check-index 'gdrop count)
  (gdrop-while (lambda (item)
                 (set! count (- count 1))
                 (>= count 0))
               source))

(define (gtake-while wanted? source)
  (lambda ()
    (with-next (item source)
      (cond ((wanted? item) item)
            (else (set! source eof-object)
                  (eof-object))))))

(define (gdrop-while unwanted? source)
  (let ((dropping? #t))
    (gfilter (lambda (item)
               (set! dropping? (and dropping? (unwanted? item)))
               (not dropping?))
             source)))

(define (gdelete unwanted source . options)
  (let ((same? (optional 'gdelete options equal?)))
    (gremove (lambda (item) (same? unwanted item)) source)))

(define (gdelete-neighbor-dups source . options)
  (let ((same? (optional 'gdelete-neighbor-dups options equal?)))
    (gstate-filter (lambda (item kept)
                     (if (and (not (eof-object? kept)) (same? kept item))
                         (values #f kept)
                         (values #t item)))
                   (eof-object)
                   source)))

(define (gindex source indexes)
  (let ((position -1))
    (gmap (lambda (index)
            (let ((item ((gdrop source (- index position 1)))))
              (set! position index)
              item))
          indexes)))

(define (gselect source flags)
  (gmap car (gfilter cadr (gzip (list source flags)))))
