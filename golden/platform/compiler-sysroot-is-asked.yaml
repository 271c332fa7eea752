format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 86bbbd0d1c6f5d85
step 1:
  CMAKE_COMPILER_SYSROOT:
    3.18-4.5: $ROOT/own/usr
run:
  result: success
