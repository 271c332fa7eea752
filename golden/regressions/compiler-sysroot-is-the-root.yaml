format: 2
recorded:
  linux native: 3.6-4.5 3.18.0 3.19 every-patch
case: 5a4f1c20a7a91f88
step 1:
  CMAKE_COMPILER_SYSROOT:
    3.18.0: //usr
  FIRST_PREFIX:
    3.6-4.5: /usr/local
    3.18.0: //usr
run:
  result: success
