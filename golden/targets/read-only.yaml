format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: ec5f928df20a3cc8
step 1:
  zed (TYPE): STATIC_LIBRARY
run:
  diagnostics:
    3.6-3.22: [error at step 2, error at step 3, error at step 4]
    3.23-3.24: [error at step 2, error at step 3, error at step 4, error at step 5]
    3.25-3.28:
      - error at step 2
      - error at step 3
      - error at step 4
      - error at step 5
      - error at step 6
    3.29-4.5:
      - error at step 2
      - error at step 3
      - error at step 4
      - error at step 5
      - error at step 6
      - error at step 7
  result: error
