format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
step 1:
  SHAPE: count;count
step 2:
  NAME:
    linux 3.10-4.5, macos 3.10-4.5: Linux
    windows 3.10-4.5: Windows
run:
  diagnostics:
    3.6-3.9: [error at step 2, error at step 3]
    3.10-4.5: [error at step 3]
  result: error
