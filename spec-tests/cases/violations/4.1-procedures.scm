(import (scheme base) (scheme case-lambda))

(lambda (a b a) 1)
;            ^ error: duplicate ... a ... first appears here
(lambda (a . a) 1)
;            ^ error: duplicate ... a
(lambda (a 1) a)
;          ^ error: identifier
(lambda ((a)) 1)
;        ^ error: identifier
(lambda (a . "rest") a)
;            ^ error: identifier
(lambda (a))
;<- error: lambda
(lambda)
;<- error: lambda

(case-lambda ((a) 1) ((b b) 2))
;                        ^ error: duplicate ... b
(case-lambda ((a)))
;            ^ error: case-lambda
(case-lambda a)
;            ^ error: case-lambda
