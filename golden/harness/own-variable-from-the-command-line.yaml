format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 08af18901c2d8e17
step 1:
  CMAKE_FIND_ROOT_PATH_MODE_INCLUDE: NEVER
  CMAKE_FIND_ROOT_PATH_MODE_INCLUDE (cache): STRING=NEVER
  CMAKE_PREFIX_PATH: $ROOT/a;$ROOT/b
  CMAKE_PREFIX_PATH (cache): UNINITIALIZED=$ROOT/a
  ZED: 1
  ZED (cache): UNINITIALIZED=1 (No help, variable specified on the command line.)
run:
  result: success
