;;; Turns tokens into a tree, by precedence climbing. A tree is a number, a variable's name,
;;; (let name value body), (negate operand), or (operator left right).
;;;
;;; Each parsing procedure returns two values: a tree, and the tokens that come after it.
(define-library (com example calculator parser)
  (export parse)
  (import (scheme base))
  (begin
    ;; The tree for a whole list of tokens.
    (define (parse tokens)
      (define-values (tree rest) (parse-expression tokens 1))
      (unless (null? rest)
        (error "expected an operator" (car rest)))
      tree)

    ;; How tightly an operator holds its operands; zero for any other token.
    (define (precedence token)
      (case token
        ((#\+ #\-) 1)
        ((#\* #\/) 2)
        ((#\^) 3)
        (else 0)))

    ;; Parses operands joined by operators that have at least the given precedence.
    (define (parse-expression tokens weakest)
      (define-values (first rest) (parse-operand tokens))
      (let extend ((left first) (tokens rest))
        (if (and (pair? tokens) (>= (precedence (car tokens)) weakest))
            (let*-values (((operator) (car tokens))
                          ((right rest) (parse-expression (cdr tokens) (right-precedence operator))))
              (extend (list operator left right) rest))
            (values left tokens))))

    ;; Powers group to the right, and the other operators to the left.
    (define (right-precedence operator)
      (if (eqv? operator #\^)
          (precedence operator)
          (+ (precedence operator) 1)))

    (define (parse-operand tokens)
      (when (null? tokens)
        (error "the formula ends too soon"))
      (define token (car tokens))
      (case token
        ((#\-)
         (define-values (operand rest) (parse-expression (cdr tokens) (precedence #\^)))
         (values (list 'negate operand) rest))
        ((#\()
         (define-values (inner rest) (parse-expression (cdr tokens) 1))
         (values inner (expect #\) rest)))
        ((let)
         (parse-let (cdr tokens)))
        (else
         (when (char? token)
           (error "expected a number or a name" token))
         (values token (cdr tokens)))))

    ;; Parses "name = value in body".
    (define (parse-let tokens)
      (unless (and (pair? tokens) (symbol? (car tokens)))
        (error "expected a name after let"))
      (define-values (value after-value) (parse-expression (expect #\= (cdr tokens)) 1))
      (define-values (body after-body) (parse-expression (expect 'in after-value) 1))
      (values (list 'let (car tokens) value body) after-body))

    ;; The tokens after the first, which must be the wanted one.
    (define (expect wanted tokens)
      (if (and (pair? tokens) (eqv? (car tokens) wanted))
          (cdr tokens)
          (error "expected" wanted)))))
