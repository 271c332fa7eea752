format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  SEEN: <$ROOT/a/Config.cmake>;<$ROOT/a/lib/cmake/c++ 1.x/C++ 1.xConfig.cmake>;<>
run:
  result: success
