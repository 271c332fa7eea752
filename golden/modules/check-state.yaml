format: 1
recorded:
  linux native: 3.6 3.23 4.5
step 1:
  CMAKE_REQUIRED_FLAGS: -a
  INSIDE:
    3.6: -a -b
    3.23 4.5: " "
run:
  result: success
