format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 6931a85f62684f65
step 1:
  R:
    3.10-4.5: sgds
run:
  diagnostics:
    3.6-3.9: ["error at $ROOT/scoped.cmake:1"]
  result:
    3.6-3.9: error before the end of step 1
    3.10-4.5: success
