;;; A program with no import sees every standard library.
(write (list (char-upcase #\a) (exact (sqrt 16.0)) (caddr '(1 2 3)) (force (delay 'lazy))
             ((case-lambda ((x) x)) 'cases) (read (open-input-string "read"))
             ((rec (self) 'fascicle))))
(newline)
