format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: ad12a7f9d1d40511
step 1:
  global:
    3.6-3.10: global-NOTFOUND
    3.11-4.5: FALSE
  outer (TYPE): SHARED_LIBRARY
  promoted (IMPORTED_GLOBAL):
    3.11-4.5: TRUE
  promoted (TYPE):
    3.11-4.5: STATIC_LIBRARY
  seen_below: SHARED_LIBRARY
  wide (IMPORTED_GLOBAL):
    3.11-4.5: TRUE
  wide (TYPE): STATIC_LIBRARY
step 3:
  outer (IMPORTED_GLOBAL): TRUE
run:
  diagnostics:
    3.11-4.5: [error, error at step 2, "error at $ROOT/thief/CMakeLists.txt:1"]
  result:
    3.6-3.10: success
    3.11-4.5: error
