;;; Consuming generators.

(define (generator-fold combine seed source . more)
  (if (null? more)
      (let consume ((result seed))
        (let ((item (source)))
          (if (eof-object? item) result (consume (combine item result)))))
      (generator-fold (lambda (items result) (apply combine (append items (list result))))
                      seed
                      (gzip (cons source more)))))

(define (generator->reverse-list source . options)
  (let ((limit (optional 'generator->list options #f)))
    (generator-fold cons '() (if limit (gtake source limit) source))))

(define (generator->list source . options)
  (reverse (apply generator->reverse-list source options)))

(define (generator->vector source . options) (list->vector (apply generator->list source options)))

(define (generator->string source . options) (list->string (apply generator->list source options)))

(define (generator->vector! target at source)
  (let-range (start end) ('generator->vector! (list at) (vector-length target))
    (let ((items (generator->vector source (- end start))))
      (vector-copy! target start items)
      (vector-length items))))

(define (generator-for-each visit source . more)
  (if (null? more)
      (let consume ()
        (let ((item (source)))
          (unless (eof-object? item)
            (visit item)
            (consume))))
      (generator-for-each (lambda (items) (apply visit items)) (gzip (cons source more)))))

(define (generator-map->list transform source . more)
  (reverse (generator-fold (lambda (items results) (cons (apply transform items) results))
                           '()
                           (gzip (cons source more)))))

(define (generator-find wanted? source)
  (let ((item ((gfilter wanted? source))))
    (and (not (eof-object? item)) item)))

(define (generator-count wanted? source)
  (generator-fold (lambda (item total) (if (wanted? item) (+ total 1) total)) 0 source))

(define (generator-any test source)
  (let ((item (source)))
    (and (not (eof-object? item))
         (or (test item) (generator-any test source)))))

(define (generator-every test source)
  (let consume ((result #t))
    (and result
         (let ((item (source)))
           (if (eof-object? item) result (consume (test item)))))))

(define (generator-unfold source unfold . arguments)
  (apply unfold eof-object? values (lambda (item) (source)) (source) arguments))
