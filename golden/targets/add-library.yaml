format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 3c0f2f3bbfe75e01
step 4:
  d (TYPE):
    3.9-4.5: OBJECT_LIBRARY
step 9:
  i (IMPORTED_GLOBAL):
    3.11-4.5: TRUE
  i (TYPE): EXECUTABLE
  j (TYPE): MODULE_LIBRARY
  k (TYPE): UNKNOWN_LIBRARY
step 11:
  default: STATIC_LIBRARY
  excluded: TRUE
  pic: True
  shared: SHARED_LIBRARY
  sources: m.c;n.c
step 12:
  excluded: TRUE
  type: UTILITY
  windowed: ON
run:
  diagnostics:
    3.6-3.8:
      - error at step 1
      - error at step 2
      - error at step 3
      - error at step 4
      - error at step 5
      - error at step 6
      - error at step 7
      - error at step 8
      - error at step 10
      - error at step 13
    3.9-3.10:
      - error at step 1
      - error at step 2
      - error at step 3
      - error at step 5
      - error at step 6
      - error at step 7
      - error at step 8
      - error at step 10
      - error at step 13
    3.11-3.18:
      - error at step 1
      - error at step 2
      - error at step 3
      - error at step 5
      - error at step 6
      - error at step 8
      - error at step 10
      - error at step 13
    3.19-4.5:
      - error at step 1
      - error at step 2
      - error at step 3
      - error at step 6
      - error at step 8
      - error at step 10
      - error at step 13
  result: error before the end of step 13
