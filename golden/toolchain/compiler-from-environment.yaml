format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: e448797b340cbfb9
step 1:
  BUILT: TRUE
  BUILT (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
  CMAKE_C_COMPILER: $ROOT/bin/zcc
  CMAKE_C_COMPILER (cache): FILEPATH=$ROOT/bin/zcc (C compiler)
run:
  result: success
