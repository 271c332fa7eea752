format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 78a5569a1ca9552e
step 1:
  R:
    3.6-3.16: "  "
    3.17-4.5: Named $ROOT/x.cmake 2
run:
  result: success
