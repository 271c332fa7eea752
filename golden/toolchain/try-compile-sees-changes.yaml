format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  ANSWERS: FALSE;TRUE;FALSE;TRUE
run:
  result: success
