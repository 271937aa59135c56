(import (scheme base))

(list #\nonesuch)
;     ^ error: character
(list "bad \q escape")
;          ^ error: escape
(list '#u8(1 256))
;            ^ error: byte
(list #xZZ)
;     ^ error: #xZZ
(list '#7#)
;      ^ error: label
(list 1))
;       ^ error: )
