
;;; Follows each program. The size is read, so that no compiler knows it.
(let* ((size (read))
       (start (current-jiffy))
       (answer (run size))
       (end (current-jiffy)))
  (write answer)
  (newline)
  (write (inexact (/ (- end start) (jiffies-per-second))))
  (newline))
