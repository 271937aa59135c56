(define included 'definition)
