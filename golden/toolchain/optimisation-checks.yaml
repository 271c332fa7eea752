format: 2
recorded:
  linux native: 3.14-4.5 3.19 every-patch
case: 43607187010c8db3
step 1:
  IPO: YES
  PIE:
    3.14-3.22: TRUE;TRUE
    3.23-4.5: 1;1
run:
  result: success
