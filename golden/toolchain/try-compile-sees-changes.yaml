format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: e7ed6c97e8b2d39a
step 1:
  ANSWERS: FALSE;TRUE;FALSE;TRUE
run:
  result: success
