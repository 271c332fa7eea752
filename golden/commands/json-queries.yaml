format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: cf255cdb65976781
step 1:
  r:
    3.19-4.5: 2.5
step 2:
  r:
    3.19-4.5: ON
step 3:
  r:
    3.19-4.5: ""
step 4:
  r:
    3.19-4.5: "x\ty"
step 5:
  r:
    3.19-4.5: OBJECT
step 6:
  r:
    3.19-4.5: 5
step 7:
  r:
    3.19-4.5: a
step 8:
  r:
    3.19-4.5: ON
step 9:
  r:
    3.19-4.5: OFF
run:
  diagnostics:
    3.6-3.18: [error at step 1]
  result:
    3.6-3.18: error
    3.19-4.5: success
