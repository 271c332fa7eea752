format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: b18bcf6018cc5758
step 1:
  zed (TYPE): INTERFACE_LIBRARY
step 2:
  zed (IMPORTED_LIBNAME):
    3.19-4.5: m
step 7:
  v: v-NOTFOUND
run:
  diagnostics:
    3.6-3.7:
      - error at step 2
      - error at step 3
      - error at step 4
      - error at step 5
      - error at step 6
      - error at step 7
      - error at step 8
    3.8-3.10:
      - error at step 3
      - error at step 4
      - error at step 5
      - error at step 6
      - error at step 7
      - error at step 8
    3.11-3.13:
      - error at step 3
      - error at step 5
      - error at step 6
      - error at step 7
      - error at step 8
    3.14: [error at step 3, error at step 6, error at step 7, error at step 8]
    3.15-3.18: [error at step 3, error at step 7, error at step 8]
    3.19-4.5: [error at step 3]
  result: error
