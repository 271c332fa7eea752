format: 2
recorded:
  linux native: 3.25-4.5 every-patch
  macos darwin-target: 3.25-4.5 every-patch
  windows wine: 3.25-4.5
case: 5f116ae3db1dbee7
step 2:
  ZED:
    3.25-4.3: ZED-NOTFOUND
  ZED (cache):
    3.25-4.3: FILEPATH=ZED-NOTFOUND (Path to a file.)
run:
  diagnostics:
    4.4-4.5: [error at step 2]
  result:
    3.25-4.3: success
    4.4-4.5: error
