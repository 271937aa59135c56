;;; An interpreter for a small functional language, which walks the source.
(import (scheme base) (scheme cxr))

(define-record-type closure
  (make-closure parameters body environment)
  closure?
  (parameters closure-parameters)
  (body closure-body)
  (environment closure-environment set-closure-environment!))

(define (evaluate form environment)
  (cond ((symbol? form) (cdr (assq form environment)))
        ((not (pair? form)) form)
        (else
         (case (car form)
           ((quote) (cadr form))
           ((if) (evaluate (if (evaluate (cadr form) environment) (caddr form) (cadddr form))
                           environment))
           ((fun) (make-closure (cadr form) (caddr form) environment))
           ((recursive)
            (let* ((function (evaluate (caddr form) environment))
                   (extended (cons (cons (cadr form) function) environment)))
              (set-closure-environment! function extended)
              (evaluate (cadddr form) extended)))
           (else
            (invoke (evaluate (car form) environment)
                    (map (lambda (operand) (evaluate operand environment)) (cdr form))))))))

(define (invoke function arguments)
  (if (closure? function)
      (evaluate (closure-body function)
                (bind (closure-parameters function) arguments (closure-environment function)))
      (apply function arguments)))

(define (bind names arguments environment)
  (if (null? names)
      environment
      (bind (cdr names) (cdr arguments) (cons (cons (car names) (car arguments)) environment))))

(define built-ins
  (bind '(+ - = cons car cdr null?) (list + - = cons car cdr null?) '()))

;; Counts the moves of the Towers of Hanoi, after listing them.
(define program
  '(recursive moves (fun (n from to spare later)
                         (if (= n 0)
                             later
                             (moves (- n 1) from spare to
                                    (cons (cons from to) (moves (- n 1) spare to from later)))))
     (recursive count (fun (items) (if (null? items) 0 (+ 1 (count (cdr items)))))
       (count (moves 7 'a 'b 'c '())))))

(define (run size)
  (do ((round 0 (+ round 1))
       (total 0 (+ total (evaluate program built-ins))))
      ((= round size) total)))
