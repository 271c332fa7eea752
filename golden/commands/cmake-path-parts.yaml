format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  r:
    3.20-4.5: //a//b
step 2:
  r:
    3.20-4.5: /
step 3:
  r:
    3.20-4.5: a//b/.c.d.e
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
    3.20-4.5: OFF
step 8:
  r:
    3.20-4.5: ON
step 9:
  r:
    3.20-4.5: ON
run:
  diagnostics:
    3.6-3.18: [error at step 1]
    3.20-4.5: [error at step 9]
  result:
    3.6-3.18: error before the end of step 1
    3.20-4.5: error
