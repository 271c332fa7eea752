format: 2
recorded:
  linux native: 3.10-4.5 3.19 every-patch
  macos darwin-target: 3.10-4.5 3.19 every-patch
  windows wine: 3.10-4.5
case: cd91ede6ae06a5fc
run:
  diagnostics:
    4.4-4.5:
      - author warning at step 1
      - author warning at step 3
      - author warning at $ROOT/sub/CMakeLists.txt:1
  result: success
