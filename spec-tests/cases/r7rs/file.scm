(import (scheme base) (scheme file) (scheme read) (scheme time) (scheme write) (spec check))

;; Runs of this case may overlap, so each takes a name of its own.
(define name (string-append "file-case-" (number->string (current-jiffy)) ".tmp"))

(check (file-exists? name) #f)
(call-with-output-file name (lambda (port) (write '(é "λ") port)))
(check (file-exists? name) #t)
(check (call-with-input-file name read) '(é "λ"))
(check (call-with-port (open-binary-input-file name) (lambda (port) (read-bytevector 3 port)))
       #u8(40 195 169))

(with-output-to-file name (lambda () (display "new")))
(check (with-input-from-file name read-line) "new")

(let ((port (open-binary-output-file name)))
  (write-bytevector #u8(226 130 172) port)
  (flush-output-port port)
  (check (call-with-port (open-input-file name) read-char) #\€)
  (close-port port))
(close-port (open-output-file name))
(check (eof-object? (call-with-input-file name read-char)) #t)

(delete-file name)
(check (file-exists? name) #f)
(check-raises file-error? (delete-file name) "no such file")
(check-raises file-error? (open-input-file name) name)
(check-raises file-error? (open-input-file "."))
(check-raises file-error? (open-output-file (string-append name "/below")))
(done)
