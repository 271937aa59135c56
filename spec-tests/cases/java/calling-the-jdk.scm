;;! translated-only: the evaluator cannot call Java
(import (scheme base) (salto java) (salto conditions) (spec check))

(java-import java.time.LocalDate java.time.DayOfWeek java.util.stream.Stream
             java.util.concurrent.CompletableFuture)

(define-java date (static LocalDate of int int int) (static LocalDate parse String))
(define-java plus-days (method LocalDate plusDays long))
(define-java weekday (method LocalDate getDayOfWeek))
(define-java next-weekday (method DayOfWeek plus long))
(define-java to-string (method Object toString))
(define-java largest-int (static-field Integer MAX_VALUE))
(define-java property (static System getProperty String))
(define-java round-to (method BigDecimal setScale int RoundingMode))
(define-java money-text (method (BigDecimal 2) toPlainString))
(define-java split (method String split String))
(define-java format (static String format String (array Object)))
(define-java parse-int (static Integer parseInt String))
(define-java number-format? (instance? NumberFormatException))

(check (to-string (plus-days (date 2024 2 28) 2)) "2024-03-01")
(check (list (weekday (date "2024-03-01")) (next-weekday 'sunday 1)) '(friday monday))
(check (list (largest-int) (property "no.such.property")) '(2147483647 #f))
(check (list (round-to 1005/1000 2 'half-up) (money-text 5/2)) '(101/100 "2.50"))
(check (list (split "a,b" ",") (format "%s-%s" '("x" 7))) '(#("a" "b") "x-7"))

;; Declared procedures are values.
(check (map parse-int '("1" "2")) '(1 2))
(check (eq? parse-int (opaque parse-int)) #t)
(check-raises assertion-violation? ((opaque date) 1 2) "1 or 3")
(check-raises assertion-violation? (date 2024 (expt 2 40) 1) "argument 2")

;; Exceptions.
(check (guard (e ((number-format? e) (error-object? e))) (parse-int "x")) #t)
(check (call/cc (lambda (k)
                  (with-exception-handler (lambda (e) (k (number-format? e)))
                                          (lambda () (parse-int "x")))))
       #t)

;; Collections that stay Java objects.
(define-java make-table (new TreeMap))
(define-java table-set! (method Map put Object Object -> void))
(define-java table-ref (method Map get Object))
(define-java table-keys (method (Map String Object) keySet))
(define-java make-list-of (new ArrayList Collection))
(define-java sort! (method List sort Comparator))
(define-java copy (static List copyOf Collection))
(define-java largest (static Collections max Collection))

(check (let ((table (make-table)) (cell (list 1)))
         (table-set! table "b" cell)
         (table-set! table "a" 2)
         (list (eq? cell (table-ref table "b")) (table-ref table "c") (table-keys table)))
       '(#t #f ("a" "b")))
(check (let ((items (make-list-of '(2 3 1))))
         (sort! items (lambda (a b) (- b a)))
         (list (copy items) (largest items)))
       '((3 2 1) 3))

;; A class whose type variable is bounded by itself.
(define-java days-of (static EnumSet of DayOfWeek))
(define-java other-days (static EnumSet complementOf EnumSet -> (Set DayOfWeek)))
(check (other-days (days-of 'monday)) '(tuesday wednesday thursday friday saturday sunday))

;; Procedures as functional interfaces.
(define-java stream (method Collection stream))
(define-java stream-map (method Stream map Function))
(define-java stream-filter (method Stream filter Predicate))
(define-java stream->list (method Stream toList))
(define-java each (method Iterable forEach Consumer))
(define-java async (static CompletableFuture supplyAsync Supplier))
(define-java join (method CompletableFuture join))
(define-java reverse-order (static Comparator reverseOrder -> (Comparator String)))

(check (stream->list (stream-map (stream-filter (stream '(1 2 3)) odd?) square)) '(1 9))
(check (join (async (lambda () (list 'from "a pool")))) '(from "a pool"))
(check (positive? ((reverse-order) "a" "b")) #t)
(check-raises assertion-violation? (stream->list (stream-filter (stream '(1)) values)) "boolean")

;; Escapes and errors cross Java frames.
(check (call/cc (lambda (k) (each '(1 2 3) (lambda (x) (when (even? x) (k x)))))) 2)
(check (guard (e ((symbol? e) e)) (each '(1) (lambda (x) (raise 'inner)))) 'inner)
(done)
