format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: ab7665a78cb3cfaf
step 1:
  CMAKE_REQUIRED_FLAGS: -a
  INSIDE:
    3.6-3.9: -a -b
    3.10-3.13: " -b"
    3.14-4.5: " "
run:
  result: success
