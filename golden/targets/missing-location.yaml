format: 2
recorded:
  linux native: 3.19 3.20-4.5 every-patch
  macos darwin-target: 3.19 3.20-4.5 every-patch
  windows wine: 3.20-4.5
matrix:
  - row: VERSION=3.18
    case: be8604ef445cb97d
    step 1:
      location: zed-NOTFOUND
      zed (TYPE): STATIC_LIBRARY
    run:
      diagnostics: [author warning at step 1]
      result: success
  - row: VERSION=3.19
    case: 942e28c0b9cb87a6
    step 1:
      location: zed-NOTFOUND
      zed (TYPE): STATIC_LIBRARY
    run:
      diagnostics: [error at step 1]
      result: error
