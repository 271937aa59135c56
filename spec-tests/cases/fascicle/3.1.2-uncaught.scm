;;! status: 70
;;! stderr: car
(import (scheme base) (scheme write))

(display "before\n")
(car (vector-ref (vector 'not-a-pair) 0))
(display "after\n")
