format: 1
recorded:
  linux native: 3.20-4.5
  macos darwin-target: 3.20-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: VERSION=3.18
    step 1:
      location: zed-NOTFOUND
      zed (TYPE): STATIC_LIBRARY
    run:
      diagnostics: [author warning at step 1]
      result: success
  - row: VERSION=3.19
    step 1:
      location: zed-NOTFOUND
      zed (TYPE): STATIC_LIBRARY
    run:
      diagnostics: [error at step 1]
      result: error
