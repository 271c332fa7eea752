format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: TEXT=if(1)
    case: e89e21687772c711
    step 1:
      RAN:
        3.6-3.19: 1
    run:
      diagnostics:
        3.6-3.19: [error at step 1]
        3.20-4.5: ["error at $ROOT/x.cmake:2"]
      result:
        3.6-3.19: error
        3.20-4.5: error before the end of step 1
  - row: TEXT=endif()
    case: ec1430ca59c47f7a
    step 1:
      RAN:
        3.6-3.19: 2
    run:
      diagnostics: ["error at $ROOT/x.cmake:2"]
      result:
        3.6-3.19: error
        3.20-4.5: error before the end of step 1
  - row: TEXT=else()
    case: 247b153d190f1118
    step 1:
      RAN:
        3.6-3.19: 2
    run:
      diagnostics: ["error at $ROOT/x.cmake:2"]
      result:
        3.6-3.19: error
        3.20-4.5: error before the end of step 1
  - row: TEXT=foreach(a 1)
    case: 92467c3de4caf97a
    step 1:
      RAN:
        3.6-3.19: 1
    run:
      diagnostics:
        3.6-3.19: [error at step 1]
        3.20-4.5: ["error at $ROOT/x.cmake:2"]
      result:
        3.6-3.19: error
        3.20-4.5: error before the end of step 1
