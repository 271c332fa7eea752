format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: db1b912a9531e8c1
step 1:
  DEPENDS: a;b;c
run:
  result: success
