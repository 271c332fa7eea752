format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d23ca02e57339642
step 1:
  BACK: $ROOT/a.cmake
  IN_DIRECTORY:
    3.6-4.1: $ROOT/sub/CMakeLists.txt
    4.2-4.5: ""
  R: $ROOT/d 2 $ROOT/a.cmake
run:
  result: success
