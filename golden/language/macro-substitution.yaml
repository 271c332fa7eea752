format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e698c364da593461
step 1:
  TEXT: revealed 3 b [b;c];${first}
run:
  result: success
