format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 6907ac621f36911f
step 2:
  r:
    3.18-4.5: 7a656420247b617d
step 3:
  r:
    3.18-4.5: 610d0a620d0a
run:
  diagnostics:
    3.6-3.17: [error at step 1]
  result:
    3.6-3.17: error
    3.18-4.5: success
