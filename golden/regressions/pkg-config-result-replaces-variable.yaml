format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.21.0 3.21.1 every-patch
case: 9ecfe4eb4f37afb4
step 1:
  ZED_FOUND:
    3.6-4.5: 1
    3.21.0 3.21.1: FALSE
  ZED_FOUND (cache): INTERNAL=1 ()
run:
  result: success
