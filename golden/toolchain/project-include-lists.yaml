format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
step 1:
  READ:
    3.29-4.5: file;module
run:
  diagnostics:
    3.6-3.28: [error at step 1]
  result:
    3.6-3.28: error
    3.29-4.5: success
