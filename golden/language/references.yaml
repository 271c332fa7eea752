format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  R: normal cached normal environment <> spaced $ $x ${BOTH} @BOTH@ }
run:
  result: success
