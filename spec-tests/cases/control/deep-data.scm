;;; Data nested a million deep, and lists a million long.
(import (scheme base) (scheme read) (scheme write) (spec check))

(define (nested n)
  (do ((i 0 (+ i 1)) (data '() (list data))) ((= i n) data)))
(check (let ((data (nested 1000000)) (port (open-output-string)))
         (write data port)
         (equal? data (read (open-input-string (get-output-string port)))))
       #t)
(check (let ((ones (make-list 1000000 1)))
         (apply + (map (opaque +) ones (append (list-copy ones) ones))))
       2000000)
(done)
