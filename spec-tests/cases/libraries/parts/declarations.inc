(export from-declarations)
(import (only (scheme char) string-downcase))
(begin (define from-declarations (string->symbol (string-downcase "DECLARED"))))
