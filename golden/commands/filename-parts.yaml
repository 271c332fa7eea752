format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e8ea6a0b3d4e9f2a
step 1:
  r:
    linux, macos, windows 4.0-4.5: a/b.c
    windows 3.6-3.31: a//b.c
step 2:
  r: /
step 3:
  r: d.e.f
step 4:
  r: .e.f
step 5:
  r: ""
step 6:
  r:
    3.6-3.13: ""
    3.14-4.5: .f
step 7:
  r:
    3.6-3.13: ""
    3.14-4.5: d.e
run:
  diagnostics:
    3.6-3.13: [error at step 6, error at step 7]
  result:
    3.6-3.13: error
    3.14-4.5: success
