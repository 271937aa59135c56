(export
 ;; The bindings of (scheme base) and (scheme cxr).
 cons list make-list list-copy pair? null? list-ref length append reverse map for-each
 member memq memv assoc assq assv set-car! set-cdr! car cdr caar cadr cdar cddr
 caaar caadr cadar caddr cdaar cdadr cddar cdddr
 caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr
 cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr
 (rename car first) (rename cadr second) (rename caddr third) (rename cadddr fourth)
 (rename list? proper-list?) (rename list-tail drop) (rename map map-in-order)

 xcons cons* list-tabulate circular-list iota
 circular-list? dotted-list? not-pair? null-list? list=
 fifth sixth seventh eighth ninth tenth car+cdr
 take take! take-right drop-right drop-right! split-at split-at! last last-pair
 length+ append! concatenate concatenate! append-reverse
 zip unzip1 unzip2 unzip3 unzip4 unzip5 count
 fold fold-right pair-fold pair-fold-right reduce reduce-right unfold unfold-right
 append-map map! filter-map pair-for-each filter remove partition
 find find-tail any every list-index take-while drop-while span break
 delete delete-duplicates alist-cons alist-copy alist-delete
 lset<= lset= lset-adjoin lset-union lset-intersection lset-difference lset-xor
 lset-diff+intersection

 ;; These may reuse their arguments' pairs, but need not.
 (rename reverse reverse!) (rename append-reverse append-reverse!) (rename append-map append-map!)
 (rename filter filter!) (rename remove remove!) (rename partition partition!)
 (rename take-while take-while!) (rename span span!) (rename break break!)
 (rename delete delete!) (rename delete-duplicates delete-duplicates!)
 (rename alist-delete alist-delete!) (rename lset-union lset-union!)
 (rename lset-intersection lset-intersection!) (rename lset-difference lset-difference!)
 (rename lset-xor lset-xor!) (rename lset-diff+intersection lset-diff+intersection!))
