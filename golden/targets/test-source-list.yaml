format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: ee91443909b19b5c
step 1:
  SOURCES:
    3.6-3.28: driver.c;zed.c;sub/yak.c
    3.29-4.5: $BUILD/driver.c;zed.c;sub/yak.c
run:
  result: success
