;;; dynamic-wind and parameterize under return, escape and re-entry.
(import (scheme base) (spec check))

(define (noting name thunk)
  (dynamic-wind (lambda () (note! (list 'in name))) thunk (lambda () (note! (list 'out name)))))

(check-values (dynamic-wind values (lambda () (values 1 2)) values) 1 2)
(check (notes-of (note! (call/cc (lambda (k) (noting 'a (lambda () (noting 'b (lambda () (k 'v)))))))))
       '((in a) (in b) (out b) (out a) v))

;; A jump between siblings does not leave their parent.
(check (notes-of
        (noting 'parent
                (lambda ()
                  (let ((back (noting 'a (lambda () (noting 'b (lambda () (call/cc values)))))))
                    (if back (noting 'c (lambda () (back #f))))))))
       '((in parent) (in a) (in b) (out b) (out a) (in c) (out c)
         (in a) (in b) (out b) (out a) (out parent)))

;; An after thunk may overrule the escape that runs it, and runs only once.
(check (notes-of
        (note! (call/cc
                (lambda (outer)
                  (noting 'a (lambda ()
                               (note! (call/cc
                                       (lambda (inner)
                                         (dynamic-wind values
                                                       (lambda () (outer 'outer))
                                                       (lambda () (note! 'after) (inner 'inner))))))
                               'returned))))))
       '((in a) after inner (out a) returned))

;; Continuations captured in the thunks: on the normal path, during an escape, during a re-entry.
(check (notes-of
        (let ((again #f) (count 0))
          (note! (dynamic-wind (lambda () (call/cc (lambda (k) (set! again k))) (note! 'before))
                               (lambda () (set! count (+ count 1)) count)
                               (lambda () (note! 'after))))
          (if (< count 2) (again #f))))
       '(before after 1 before after 2))
(check (notes-of
        (let ((again #f) (count 0))
          (note! (call/cc
                  (lambda (k)
                    (noting 'a (lambda ()
                                 (dynamic-wind values
                                               (lambda () (k 'escaped))
                                               (lambda () (call/cc (lambda (k) (set! again k))))))))))
          (set! count (+ count 1))
          (if (< count 2) (again #f))))
       '((in a) (out a) escaped (in a) (out a) escaped))
(check (notes-of
        (let ((back (dynamic-wind (lambda () (note! (call/cc (lambda (k) (map k '(before))))))
                                  (lambda () (noting 'b (lambda () (call/cc values))))
                                  (lambda () (note! 'after)))))
          (if back (back #f))))
       '(before (in b) (out b) after before (in b) (out b) after))

(define level (make-parameter 0))
(define tenfold (make-parameter 1 (lambda (n) (note! n (* n 10)))))

(check (list (tenfold)
             (parameterize ((tenfold 2) (level (tenfold))) (list (tenfold) (level)))
             (parameterize () (level))
             (call/cc (lambda (k) (parameterize ((level 5)) (k (level)))))
             (level))
       '(10 (20 10) 0 5 0))

;; Re-entry restores a value without converting it again.
(check (notes-of
        (let ((back (parameterize ((tenfold 3))
                      (let ((k (call/cc values)))
                        (note! (tenfold))
                        k))))
          (note! (tenfold))
          (if back (parameterize ((tenfold 4)) (back #f)))))
       '(3 30 10 4 30 10))

;; The thunks see the parameters of the call of dynamic-wind.
(check (notes-of
        (call/cc (lambda (k)
                   (parameterize ((level 1))
                     (dynamic-wind (lambda () (note! (level)))
                                   (lambda () (parameterize ((level 2)) (k #f)))
                                   (lambda () (note! (level))))))))
       '(1 1))

(check (let* ((again #f)
              (count 0)
              (late (make-parameter 0 (lambda (n) (call/cc (lambda (k) (set! again k) n))))))
         (let ((seen (parameterize ((level 1) (late 2)) (list (level) (late)))))
           (set! count (+ count 1))
           (if (< count 2) (again 9) (list seen (level) (late)))))
       '((1 9) 0 0))

(check (let ((entered 0) (left 0))
         (define (nest depth)
           (if (zero? depth)
               (call/cc values)
               (dynamic-wind (lambda () (set! entered (+ entered 1)))
                             (lambda () (nest (- depth 1)))
                             (lambda () (set! left (+ left 1))))))
         (let ((back (nest 2000)))
           (if back (back #f) (list entered left))))
       '(4000 4000))
(done)
