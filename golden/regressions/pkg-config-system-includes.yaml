format: 2
recorded:
  linux native: 3.6-4.5 3.16.3 3.16.5 3.16.6 3.17.0 3.17.1 3.17.2 3.19 every-patch
case: 281acf70ef843cef
step 1:
  ZED_CFLAGS_OTHER:
    3.6-3.15 3.16.3 3.16.5 3.16.6 3.17.0 3.17.1 3.17.2: -isystem;$ROOT/include
    3.16-4.5: ""
  ZED_CFLAGS_OTHER (cache):
    3.6-3.28 3.16.3 3.16.5 3.16.6 3.17.0 3.17.1 3.17.2: INTERNAL=-isystem;$ROOT/include ()
    3.29-4.5: INTERNAL= ()
  ZED_INCLUDE_DIRS:
    3.6-3.15 3.16.3 3.16.5 3.16.6 3.17.0 3.17.1 3.17.2: ""
    3.16-4.5: $ROOT/include
  ZED_INCLUDE_DIRS (cache):
    3.6-3.28 3.16.3 3.16.5 3.16.6 3.17.0 3.17.1 3.17.2: INTERNAL= ()
    3.29-4.5: INTERNAL=$ROOT/include ()
run:
  result: success
