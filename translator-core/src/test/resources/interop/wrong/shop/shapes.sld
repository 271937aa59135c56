(define-library (shop shapes)
  (export f)
  (import (scheme base) (salto java))
  (begin
    (define (f x)
      (define-java g (new Object)) ; error: belongs at the top level
      x)
    (list (java-import java.io.File)) ; error: java-import
    (java-signature (f int)) ; error: malformed java-signature
    (java-signature (ff int) int) ; error: ff
    (java-signature (car int) int) ; error: not a variable that a library defines
    (java-signature (f "int") int) ; error: a Java type is a name or a list
    (java-record Point f (x int) (x int)) ; error: duplicate field x
    (define-java a (call Math abs int)) ; error: starts with one of new, method, static
    (define-java b (field java.awt.Point x int)) ; error: takes no parameter types
    (define-java c (static Math abs int) (static Math abs long)) ; error: takes as many arguments
    (define-java d (static Math)) ; error: malformed define-java
    (define-java e (new Object))
    (set! e 1))) ; error: cannot assign e
