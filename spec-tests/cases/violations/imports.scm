(import (scheme base)
        (no such library)
;       ^ error: (no such library)
        (only (scheme char) char-upcas)
;                           ^ error: char-upcas
        (except (scheme write) print)
;                              ^ error: print
        (rename (scheme cxr) (car first))
;                             ^ error: car
        (rename (scheme inexact) (sqrt list)))
;       ^ error: list
