format: 1
recorded:
  linux native: 3.15-4.5
  macos darwin-target: 3.15-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 2:
  headers:
    3.16-4.5: $SOURCE/a.h;<b.h>;"c.h"
run:
  diagnostics:
    3.15: [error at step 1]
  result:
    3.15: error before the end of step 1
    3.16-4.5: success
