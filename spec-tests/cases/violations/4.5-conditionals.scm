(import (scheme base))

(if)
;<- error: if
(if 1)
;<- error: if
(if 1 2 3 4)
;<- error: if
(and 1 . 2)
;<- error: and
(or . 1)
;<- error: or

(cond (else 1) (#t 2))
;     ^ error: else clause must be the last
(cond (else))
;     ^ error: cond
(cond ())
;     ^ error: cond
(cond 1)
;     ^ error: cond
(cond (1 =>))
;     ^ error: one expression must follow =>
(cond (1 => list list))
;     ^ error: one expression must follow =>
(cond (1 number? => list list))
;     ^ error: one expression must follow =>
(cond (else => list))
;           ^ error: =>

(when #t)
;<- error: when
(unless)
;<- error: unless

(case)
;<- error: case
(case 1 (else 1) ((1) 2))
;       ^ error: else clause must be the last
(case 1 ((1)))
;       ^ error: case
(case 1 (1 2))
;        ^ error: case
(case 1 ((1) => list list))
;       ^ error: one expression must follow =>

(do ((i 0) (i 1)) (#t))
;           ^ error: duplicate ... i
(do ((i)) (#t))
;    ^ error: do
(do ((i 0 1 2)) (#t))
;    ^ error: do
(do () ())
;      ^ error: do
(do ())
;<- error: do
