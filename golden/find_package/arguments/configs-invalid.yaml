format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: NAME=sub/zed.cmake
    case: 09993727f22c3e92
    run:
      diagnostics: [error at step 1]
      result: error
  - row: NAME=c:zed.cmake
    case: 20eb467a40b236f3
    run:
      diagnostics: [error at step 1]
      result: error
  - row: NAME=a\\zed.cmake
    case: de34c71d8d09dfb5
    run:
      diagnostics: [error at step 1]
      result: error
  - row: NAME=zed.txt
    case: 8fa16105dd268294
    run:
      diagnostics: [error at step 1]
      result: error
  - row: NAME=zed.cps
    case: 29a130d243b08132
    run:
      diagnostics: [error at step 1]
      result: error
