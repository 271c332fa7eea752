format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 9f9a8a658b8b8ddd
step 1:
  SEEN: <$ROOT/a/Config.cmake>;<$ROOT/a/lib/cmake/c++ 1.x/C++ 1.xConfig.cmake>;<>
run:
  result: success
