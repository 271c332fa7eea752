format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 07fe16af68cff96e
step 1:
  SEEN: <$ROOT/a/Config.cmake>;<$ROOT/a/lib/cmake/c++ 1.x/C++ 1.xConfig.cmake>;<>
run:
  result: success
