format: 2
recorded:
  linux native: 3.10-3.11 3.11.0 every-patch
case: 27f34aaef0e1248f
step 1:
  ZED:
    3.10-3.11: 1
    3.11.0: ""
  ZED (cache):
    3.10-3.11: INTERNAL=1 (Have include stdio.h)
    3.11.0: INTERNAL= (Have include stdio.h)
run:
  result: success
