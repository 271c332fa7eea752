format: 2
recorded:
  linux native: 3.15-4.5 3.19 every-patch
  macos darwin-target: 3.15-4.5 3.19 every-patch
  windows wine: 3.15-4.5
case: f5fb8edc6c8a8490
step 2:
  headers:
    3.16-4.5: $SOURCE/a.h;<b.h>;"c.h"
run:
  diagnostics:
    3.15: [error at step 1]
  result:
    3.15: error before the end of step 1
    3.16-4.5: success
