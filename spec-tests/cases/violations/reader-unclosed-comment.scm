(import (scheme base))

#| outer #| inner |#
;<- error: comment
