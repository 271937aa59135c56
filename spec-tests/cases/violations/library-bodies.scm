(import (scheme base) (lib faulty))
