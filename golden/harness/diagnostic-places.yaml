format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 3:
  X: 1
run:
  diagnostics:
    - warning at toolchain:3
    - author warning at $ROOT/inner.cmake:2
    - error at step 3
  result: error
