format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 43226f83e526dbb1
step 1:
  r:
    3.20-4.5: //a//b
step 2:
  r:
    linux 3.20-4.5, macos 3.20-4.5: /
    windows 3.20-4.2 4.5: //a//
    windows 4.3-4.4: //a/
step 3:
  r:
    linux 3.20-4.5, macos 3.20-4.5: a//b/.c.d.e
    windows 3.20-4.5: b/.c.d.e
step 4:
  r:
    3.20-4.5: .c
step 5:
  r:
    3.20-4.5: .d.e
step 6:
  r:
    3.20-4.5: .e
step 7:
  r:
    linux 3.20-4.5, macos 3.20-4.5: OFF
    windows 3.20-4.5: ON
step 8:
  r:
    3.20-4.5: ON
step 9:
  r:
    3.20-4.5: ON
run:
  diagnostics:
    3.6-3.19: [error at step 1]
    3.20-4.5: [error at step 9]
  result:
    3.6-3.19: error before the end of step 1
    3.20-4.5: error
