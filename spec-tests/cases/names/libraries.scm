;;; Library names that Java cannot take as they are.
(import (scheme base) (spec check)
        (java lang object) (class int) (class 1 |2d|) (class) (class internal string))

(check (list (to-string) (wait 1) get-class (class) (new 2) nested (initialize))
       '(object 1 field int 2 numbered outer))
(check (list (a-b) (aB) (string-value)) '(1 2 "text"))

(done)
