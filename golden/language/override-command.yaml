format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 576fc03d034a3b4d
step 1:
  ZED: ON
  ZED (cache): BOOL=ON (help)
run:
  result: success
