;;; Making tables, and working on one key at a time.

(define (hash value . options)
  (let ((bound (optional 'hash options #f)))
    (if bound (modulo (default-hash value) bound) (default-hash value))))

(define (usual-hash-function same?)
  (cond ((or (eq? same? eq?) (eq? same? eqv?)) hash-by-identity)
        ((eq? same? string=?) string-hash)
        ((eq? same? string-ci=?) string-ci-hash)
        ((eq? same? char-ci=?) char-ci-hash)
        ((memq same? (list equal? = char=? boolean=? symbol=?)) hash)
        (else one-hash-for-all)))

;; No other hash function is sure to agree with an equivalence that is not known.
(define (one-hash-for-all value . bound) 0)

(define (new-table same? hash-function thread-safe?)
  (unless (procedure? same?)
    (assertion-violation 'make-hash-table "not a comparator or a procedure" same?))
  (make-table (cond ((or (eq? same? eqv?) (eq? same? char=?)) 'eqv)
                    ((eq? same? eq?) 'eq)
                    ((eq? same? equal?) 'equal)
                    ((eq? same? string=?) 'string)
                    (else 'custom))
              same?
              hash-function
              thread-safe?))

(define make-hash-table
  (case-lambda
    (() (make-hash-table equal?))
    ((keys . options)
     (let ((thread-safe? (memq 'thread-safe options)))
       (cond ((comparator? keys)
              (new-table (comparator-equality-predicate keys) (comparator-hash-function keys)
                         thread-safe?))
             ((and (pair? options) (procedure? (car options)))
              (new-table keys (car options) thread-safe?))
             (else (new-table keys (usual-hash-function keys) thread-safe?)))))))

(define (hash-table comparator . keys-and-values)
  (let ((table (make-hash-table comparator)))
    (put-all! 'hash-table table keys-and-values)
    table))

(define (hash-table-unfold stop? make-entry next seed . options)
  (do ((table (apply make-hash-table options))
       (seed seed (next seed)))
      ((stop? seed) table)
    (let-values (((key value) (make-entry seed)))
      (put! 'hash-table-unfold table key value))))

(define (alist->hash-table alist . options)
  (do ((table (apply make-hash-table options))
       (alist alist (cdr alist)))
      ((null? alist) table)
    (adjoin! 'alist->hash-table table (caar alist) (cdar alist))))

;; Code for SRFI 69 may have a hash function that insists on a bound.
(define (custom-hash table key)
  (let ((hash-function (hash-table-hash-function table)))
    (if (takes-two-arguments? hash-function)
        (hash-function key (hash-bound))
        (hash-function key))))

;; The entry among the candidates that has the key, or #f.
(define (matching table key candidates)
  (cond ((null? candidates) #f)
        (((hash-table-equivalence-function table) key (entry-key (car candidates)))
         (car candidates))
        (else (matching table key (cdr candidates)))))

;; The entry for a key, or #f.
(define (lookup who table key)
  (if (table-custom? who table)
      (matching table key (table-candidates table (custom-hash table key)))
      (table-find table key)))

;; Adds a key that a lookup did not find. Gives #f if another thread may have added it since.
(define (add! table key value)
  (cond ((not (table-custom? 'hash-table-set! table)) (table-add! table key value))
        ((table-thread-safe? table)
         (let* ((code (custom-hash table key))
                (seen (table-candidates table code)))
           (and (not (matching table key seen)) (table-add! table key value code seen))))
        (else (table-add! table key value (custom-hash table key) '()))))

(define (put! who table key value)
  (if (table-custom? who table)
      (put-custom! who table key value)
      (table-put! table key value)))

(define (put-custom! who table key value)
  (let ((entry (lookup who table key)))
    (unless (if entry (store! table entry value) (add! table key value))
      (put-custom! who table key value))))

;; Gives #f if another thread has removed the entry. Only then can a second try succeed.
(define (store! table entry value)
  (or (table-set! table entry value) (not (table-thread-safe? table))))

;; Adds a key unless the table has it, and gives the key's value.
(define (adjoin! who table key value)
  (cond ((lookup who table key) => entry-value)
        ((add! table key value) value)
        (else (adjoin! who table key value))))

(define (put-all! who table keys-and-values)
  (do ((rest keys-and-values (cddr rest)))
      ((null? rest))
    (when (null? (cdr rest))
      (assertion-violation who "a key has no value" (car rest)))
    (put! who table (car rest) (cadr rest))))

(define hash-table-set!
  (case-lambda
    ((table key value) (put! 'hash-table-set! table key value))
    ((table . keys-and-values) (put-all! 'hash-table-set! table keys-and-values))))

(define (hash-table-contains? table key)
  (and (lookup 'hash-table-contains? table key) #t))

(define (hash-table-ref/default table key default)
  (let ((entry (lookup 'hash-table-ref/default table key)))
    (if entry (entry-value entry) default)))

;; `failure` and `success` are #f where the caller gave none.
(define (deliver who entry value key failure success)
  (cond ((and entry success) (success value))
        (entry value)
        (failure (failure))
        (else (assertion-violation who "no such key" key))))

(define hash-table-ref
  (case-lambda
    ((table key) (hash-table-ref table key #f #f))
    ((table key failure) (hash-table-ref table key failure #f))
    ((table key failure success)
     (let ((entry (lookup 'hash-table-ref table key)))
       (deliver 'hash-table-ref entry (and entry (entry-value entry)) key failure success)))))

;; Like put!, given what a lookup found before a call that may have changed the table.
(define (put-back! table entry key value)
  (unless (and entry (table-set! table entry value))
    (put! 'hash-table-update! table key value)))

;; Starts again if the key's value changes while `value-for` works out the next from the entry and
;; its value.
(define (update-thread-safe! table key value-for)
  (let* ((entry (lookup 'hash-table-update! table key))
         (old (and entry (entry-value entry)))
         (value (value-for entry old)))
    (unless (if entry (table-replace! table entry old value) (add! table key value))
      (update-thread-safe! table key value-for))))

(define hash-table-update!
  (case-lambda
    ((table key update) (hash-table-update! table key update #f #f))
    ((table key update failure) (hash-table-update! table key update failure #f))
    ((table key update failure success)
     (define (value-for entry old)
       (update (deliver 'hash-table-update! entry old key failure success)))
     (if (table-thread-safe? table)
         (update-thread-safe! table key (lambda (entry old) (value-for entry old)))
         (let ((entry (lookup 'hash-table-update! table key)))
           (put-back! table entry key (value-for entry (and entry (entry-value entry)))))))))

(define (hash-table-update!/default table key update default)
  (if (table-thread-safe? table)
      (update-thread-safe! table key (lambda (entry old) (update (if entry old default))))
      (let ((entry (lookup 'hash-table-update!/default table key)))
        (put-back! table entry key (update (if entry (entry-value entry) default))))))

(define (hash-table-intern! table key make-value)
  (cond ((lookup 'hash-table-intern! table key) => entry-value)
        ((table-thread-safe? table) (adjoin! 'hash-table-intern! table key (make-value)))
        (else (let ((value (make-value)))
                (put! 'hash-table-intern! table key value)
                value))))

;; How many entries it removed.
(define (delete! table key)
  (let ((entry (lookup 'hash-table-delete! table key)))
    (if (and entry (table-remove! table entry)) 1 0)))

(define (delete-all! table keys deleted)
  (if (null? keys) deleted (delete-all! table (cdr keys) (+ deleted (delete! table (car keys))))))

(define (hash-table-delete! table . keys)
  (if (and (pair? keys) (null? (cdr keys)))
      (delete! table (car keys))
      (delete-all! table keys 0)))

(define (hash-table-pop! table)
  (let ((entry (table-newest 'hash-table-pop! table)))
    (if (table-remove! table entry)
        (values (entry-key entry) (entry-value entry))
        (hash-table-pop! table))))
