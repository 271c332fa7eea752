format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: f66ad98ce0f58625
step 1:
  r:
    3.14-4.5: 3
step 2:
  r: ae8f5080a348fbfeb2c776957979728034cdf3eee0160c8667ee66daa8440a48
step 3:
  r: ae8f5080a348fbfeb2c776957979728034cdf3eee0160c8667ee66daa8440a48
step 4:
  r: ""
step 5:
  r: 0
step 6:
  r: 1
step 7:
  r:
    3.6-3.24: ""
    3.25-4.5: exists
run:
  diagnostics:
    3.6-3.13: [error at step 1, error at step 3]
    3.14-4.5: [error at step 3]
  result: error
