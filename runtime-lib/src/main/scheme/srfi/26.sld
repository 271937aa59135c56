;;; SRFI 26: procedures with some arguments filled in. The slots `<>` and `<...>` are matched as
;;; unbound names, so they need no import.
(define-library (srfi 26)
  (export cut cute)
  (import (scheme base))
  (begin
    (define-syntax cut
      (syntax-rules ()
        ((_ operator operand ...) (fill-slots each-call (operator operand ...) () () ()))))

    (define-syntax cute
      (syntax-rules ()
        ((_ operator operand ...) (fill-slots once (operator operand ...) () () ()))))

    ;; Moves each part into the call, and gathers the formals and what is evaluated once.
    (define-syntax fill-slots
      (syntax-rules (<> <...> once)
        ((_ mode () formals call bindings)
         (let bindings (lambda formals call)))
        ((_ mode (<...>) (formal ...) (done ...) bindings)
         (let bindings (lambda (formal ... . arguments) (apply done ... arguments))))
        ((_ mode (<...> part ...) formals call bindings)
         (syntax-error "nothing may follow <...>" part ...))
        ((_ mode (<> part ...) (formal ...) (done ...) bindings)
         (fill-slots mode (part ...) (formal ... argument) (done ... argument) bindings))
        ((_ once (next part ...) formals (done ...) (binding ...))
         (fill-slots once (part ...) formals (done ... value) (binding ... (value next))))
        ((_ mode (next part ...) formals (done ...) bindings)
         (fill-slots mode (part ...) formals (done ... next) bindings))))))
