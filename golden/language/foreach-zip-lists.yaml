format: 2
recorded:
  linux native: 3.17-4.5 3.19 every-patch
  macos darwin-target: 3.17-4.5 3.19 every-patch
  windows wine: 3.17-4.5
case: 484c84fe82b4f76a
step 1:
  R: a1;b
  SHORT: b
run:
  result: success
