format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 80b280f1ba730176
step 1:
  ZED_FOUND: TRUE
run:
  result: success
