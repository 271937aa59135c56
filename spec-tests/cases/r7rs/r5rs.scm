(import (scheme r5rs) (only (salto conditions) assertion-violation? undefined-violation?) (spec check))

(check (list (exact->inexact 1/4) (inexact->exact 0.25) (force (delay 1))) '(0.25 1/4 1))
(check (eval '(map exact->inexact (list 1 2)) (scheme-report-environment 5)) '(1.0 2.0))
(check (eval '(let* ((x 1) (y x)) (cond (y => (lambda (z) `(,z))) (else 'no))) (null-environment 5)) '(1))
(check-raises undefined-violation? (eval 'car (null-environment 5)))
(check-raises undefined-violation? (eval 'vector-map (scheme-report-environment 5)))
(check-raises assertion-violation? (scheme-report-environment 4) "version")
(done)
