format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: c1a5267fdc89615e
step 3:
  X: 1
run:
  diagnostics:
    - warning at toolchain:3
    - author warning at $ROOT/inner.cmake:2
    - error at step 3
  result: error
