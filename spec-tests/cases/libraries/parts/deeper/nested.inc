(define nested 'nested)
