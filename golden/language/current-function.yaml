format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  R:
    3.6-3.16: "  "
    3.17-4.5: Named $ROOT/x.cmake 2
run:
  result: success
