;;; Working on all entries. Each traversal runs over a list of the entries as they were at its
;;; start, so the procedure that it calls may change the table.

(define (hash-table-empty? table) (= (hash-table-size table) 0))

(define (hash-table-mutable? table)
  (or (hash-table? table) (assertion-violation 'hash-table-mutable? "not a hash table" table)))

(define (hash-table-keys table) (table-keys table))

(define (hash-table-values table) (table-values table))

(define (hash-table-entries table) (values (hash-table-keys table) (hash-table-values table)))

(define (call-on-entry procedure entry) (procedure (entry-key entry) (entry-value entry)))

(define (hash-table-map->list transform table)
  (map (lambda (entry) (call-on-entry transform entry))
       (table-entries 'hash-table-map->list table)))

(define (hash-table->alist table) (table->alist table))

;; This and hash-table-fold also take the table first, as SRFI 69 has it.
(define (hash-table-for-each visit table)
  (if (and (hash-table? visit) (procedure? table))
      (hash-table-for-each table visit)
      (do ((entries (table-entries 'hash-table-for-each table) (cdr entries)))
          ((null? entries))
        (call-on-entry visit (car entries)))))

(define (hash-table-fold combine seed table)
  (if (and (hash-table? combine) (procedure? seed))
      (hash-table-fold seed table combine)
      (do ((entries (table-entries 'hash-table-fold table) (cdr entries))
           (result seed (combine (entry-key (car entries)) (entry-value (car entries)) result)))
          ((null? entries) result))))

(define (hash-table-find test table failure)
  (let scan ((entries (table-entries 'hash-table-find table)))
    (if (null? entries)
        (failure)
        (or (call-on-entry test (car entries)) (scan (cdr entries))))))

(define (hash-table-count wanted? table)
  (do ((entries (table-entries 'hash-table-count table) (cdr entries))
       (total 0 (if (call-on-entry wanted? (car entries)) (+ total 1) total)))
      ((null? entries) total)))

(define (hash-table=? value-comparator table other)
  (and (= (hash-table-size table) (hash-table-size other))
       (let compare ((entries (table-entries 'hash-table=? table)))
         (or (null? entries)
             (let ((match (lookup 'hash-table=? other (entry-key (car entries)))))
               (and match
                    (=? value-comparator (entry-value (car entries)) (entry-value match))
                    (compare (cdr entries))))))))

(define (hash-table-map! transform table)
  (do ((entries (table-entries 'hash-table-map! table) (cdr entries)))
      ((null? entries))
    (table-set! table (car entries) (call-on-entry transform (car entries)))))

(define hash-table-map
  (case-lambda
    ((transform table)
     (let ((copy (hash-table-copy table)))
       (hash-table-map! (lambda (key value) (transform value)) copy)
       copy))
    ((transform comparator table)
     (let ((result (make-hash-table comparator)))
       (hash-table-for-each (lambda (key value) (put! 'hash-table-map result key (transform value)))
                            table)
       result))))

(define (hash-table-prune! unwanted? table)
  (do ((entries (table-entries 'hash-table-prune! table) (cdr entries)))
      ((null? entries))
    (when (call-on-entry unwanted? (car entries))
      (table-remove! table (car entries)))))

(define (hash-table-empty-copy table)
  (new-table (hash-table-equivalence-function table) (hash-table-hash-function table)
             (table-thread-safe? table)))

(define (hash-table-union! table other)
  (hash-table-for-each (lambda (key value) (adjoin! 'hash-table-union! table key value)) other)
  table)

(define (hash-table-intersection! table other)
  (hash-table-prune! (lambda (key value) (not (lookup 'hash-table-intersection! other key))) table)
  table)

(define (hash-table-difference! table other)
  (hash-table-prune! (lambda (key value) (lookup 'hash-table-difference! other key)) table)
  table)

(define (hash-table-xor! table other)
  (hash-table-for-each (lambda (key value)
                         (let ((entry (lookup 'hash-table-xor! table key)))
                           (if entry (table-remove! table entry) (add! table key value))))
                       other)
  table)
