format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 2:
  ZED: ZED-NOTFOUND
  ZED (cache): FILEPATH=ZED-NOTFOUND (Path to a library.)
run:
  result: success
