format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 87ee437906523372
step 1:
  R: normal cached normal environment <> spaced $ $x ${BOTH} @BOTH@ }
run:
  result: success
