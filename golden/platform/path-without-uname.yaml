format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: f61353abd0a5260e
step 1:
  CMAKE_HOST_UNIX: 1
  UNIX:
    3.9-4.5: 1
  ZED:
    3.6-3.8: ZED-NOTFOUND
    3.9-4.5: $ROOT/r/usr/include
  ZED (cache):
    3.6-3.8: PATH=ZED-NOTFOUND (Path to a file.)
    3.9-4.5: PATH=$ROOT/r/usr/include (Path to a file.)
run:
  result: success
