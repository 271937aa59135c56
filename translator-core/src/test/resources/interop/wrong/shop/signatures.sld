(define-library (shop signatures)
  (export f get compare)
  (import (scheme base) (salto java))
  (begin
    (define (f x) x)
    (define (hidden) 1)
    (define (get) 1)
    (define (compare a) 0)
    (define-record-type point (make-point x) point? (x point-x))
    (define-record-type size (make-size width height) size? (width width) (height height))
    (define-record-type label (make-label text) label? (text text))
    (java-import java.time.LocalDat) ; error: there is no Java class java.time.LocalDat
    (java-import java.util.Date java.sql.Date) ; error: already imported as java.util.Date
    (java-signature (f Strin) int) ; error: there is no Java class Strin
    (java-signature (f jdk.internal.misc.Unsafe) int) ; error: there is no Java class
    (java-signature (f Faulty.Hidden) int) ; error: is not public
    (java-signature (f int int) int) ; error: f does not take 2 arguments
    (java-signature (f short ...) int) ; error: f does not take 0 or more arguments
    (java-signature (f void) int) ; error: only a result can be void
    (java-signature (f (Map String)) int) ; error: Map takes 2 type arguments, not 1
    (java-signature (f (EnumSet String)) int) ; error: must extend
    (java-signature (f (EnumSet Enum)) int) ; error: must extend
    (java-signature (f (BigDecimal two)) int) ; error: count of fraction digits
    (java-signature (f (Optional boolean)) int) ; error: #f would mean both
    (java-signature (f (Faulty.Endless String)) int) ; error: unfolds without end
    (java-signature (f (List String)) int)
    (java-signature (f (List Long)) int) ; error: f(java.util.List) is declared twice
    (java-signature (hidden) int) ; error: is not exported
    (java-record String point) ; error: is not a Java record
    (java-record Model.Unpaired f) ; error: must be a record type
    (java-record Faulty.Point point) ; error: takes no field for the component y
    (java-record Faulty.Size size) ; error: has no component for the field height
    (java-record Faulty.Label label (text int)) ; error: the Java type is java.lang.String, not int
    (java-implements String) ; error: is not an interface
    (java-implements Runnable) ; error: no export has the Java name run
    (java-implements (Comparator String)) ; error: compare does not take 2 arguments
    (java-implements (Supplier String))
    (java-signature (get) int))) ; error: the interface gives get
