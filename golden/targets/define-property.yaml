format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 81b15fa6d74a322d
step 1:
  brief: ab
  defined: 1
  unknown: NOTFOUND
step 2:
  far: global
  near: directory
  zed (TYPE): STATIC_LIBRARY
step 4:
  q:
    3.23-4.5: initial
  yod (TYPE):
    3.23-4.5: STATIC_LIBRARY
run:
  diagnostics:
    3.6-3.22: [error at step 3, error at step 5]
    3.23-4.5: [error at step 5]
  result: error
