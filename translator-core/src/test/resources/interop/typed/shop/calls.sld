(define-library (shop calls)
  (export use-till print-till guarded-print unguarded-print user-at-depth overloads count-items
          ping-pong till-cents new-till with-till)
  (import (scheme base) (salto java) (only (shop typed) make-item))
  (begin
    (define-java new-till (new Till long))
    (define-java till-add! (method Till add long -> void))
    (define-java till-cents (method Till cents))
    (define-java print-till (method Till print))
    (define-java till-label (field Till label) (set-field! Till label))
    (define-java tills-opened (static-field Till opened) (set-static-field! Till opened))
    (define-java till? (instance? Till))
    (define-java current-user (static Till user))
    (define-java which-int (static Till which int))
    (define-java which-boxed (static Till which Integer))
    (define-java which-object (static Till which String))
    (define-java size-of (static Till größe List))
    (define-java via-java (static Till viaScheme long))
    (define-java old (static Till old))

    (define-syntax with-till
      (syntax-rules ()
        ((_ amount) (let ((till (new-till 1))) (till-add! till amount) (till-cents till)))))

    (define (use-till)
      (tills-opened 10)
      (let ((till (new-till 100)))
        (for-each till-add! (list till till) '(20 3))
        (till-label till (string-append "front " (till-label till)))
        (list (till-cents till) (till-label till) (tills-opened) (till? till) (till? 1) (old))))

    (define (guarded-print)
      (guard (e ((error-object? e) (list e (error-object-message e))))
        (print-till (new-till 0))))

    (define (unguarded-print note)
      (dynamic-wind (lambda () #f)
                    (lambda () (guard (e ((string? e) e)) (print-till (new-till 0))))
                    note))

    (define (user-at-depth n callback)
      (if (= n 0)
          (list (current-user) (callback))
          (map values (user-at-depth (- n 1) callback))))

    (define (overloads) (list (which-int 1) (which-boxed 1) (which-object "1")))
    (define (count-items) (size-of (list (make-item 2 "a" 1 #f #t) (make-item 3 "b" 1 #f #t))))

    (java-signature (ping-pong long) long)
    (define (ping-pong n) (if (= n 0) 0 (descend 2000 n)))
    (define (descend levels n)
      (if (= levels 0) (via-java (- n 1)) (+ 1 (descend (- levels 1) n))))))
