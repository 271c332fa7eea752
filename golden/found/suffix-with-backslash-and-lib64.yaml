format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: d94364434a72c040
step 2:
  ZED: ZED-NOTFOUND
  ZED (cache): FILEPATH=ZED-NOTFOUND (Path to a library.)
run:
  result: success
