format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: TEXT=set(a
    case: 624672428d2732da
    run:
      diagnostics:
        3.6-3.14: ["error at $ROOT/x.cmake:4", error at step 1]
        3.15-4.5: ["error at $ROOT/x.cmake:2", error at step 1]
      result: error
  - row: TEXT=set(a) set(b)
    case: cfe601ba5a52b0a1
    run:
      diagnostics:
        3.6: ["error at $ROOT/x.cmake:2", error at step 1]
        3.7-4.5: ["error at $ROOT/x.cmake:2"]
      result:
        3.6: error
        3.7-4.5: error before the end of step 1
  - row: TEXT=set a
    case: a96b69da45571da4
    run:
      diagnostics:
        3.6: ["error at $ROOT/x.cmake:2", error at step 1]
        3.7-4.5: ["error at $ROOT/x.cmake:2"]
      result:
        3.6: error
        3.7-4.5: error before the end of step 1
  - row: TEXT=set(a "b
    case: 4e25afab6440d315
    run:
      diagnostics:
        3.6: ["error at $ROOT/x.cmake:4", error at step 1]
        3.7-4.5: ["error at $ROOT/x.cmake:4"]
      result:
        3.6: error
        3.7-4.5: error before the end of step 1
  - row: TEXT=set(a [[b]]c)
    case: 2b2634a26c538074
    run:
      diagnostics:
        3.6: [error at step 1]
        3.7-4.5: ["error at $ROOT/x.cmake:2", error at step 1]
      result: error
  - row: TEXT=set(a "b"c)
    case: 8cd65e94e69c62e2
    step 1:
      RAN: 1
    run:
      diagnostics:
        3.6: [author warning at step 1]
        3.7-4.5: ["author warning at $ROOT/x.cmake:2"]
      result: success
