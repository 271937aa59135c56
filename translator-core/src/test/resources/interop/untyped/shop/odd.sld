;; Text that ends comments */ or starts escapes \u0000, with <b>, {@link, $L and größe.
(define-library (shop odd)
  (export class to-string wait initialize is-set set? |*/ \\u| λ $ 1+ clash
          (rename add plus) car (rename + sum) vector-set! (rename map map-all) raise)
  (import (scheme base) (shop plain))
  (begin
    (define (class int) int)
    (define (to-string) "string")
    (define (wait) "wait")
    (define (initialize) "initialize")
    (define (is-set) 1)
    (define (set?) 2)
    #| @param broken </code> |#
    (define (|*/ \\u| |"\\|) |"\\|)
    (define (λ ä) ä)
    (define ($ $L) $L)
    (define (1+ n) (+ n 1))
    (define (clash dev java shop a-b aB) (list dev java shop a-b aB))))
