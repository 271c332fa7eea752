format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 1576095de4b3d2e5
step 1:
  ORDER: initialize;system;processor;compiler;override
  ZED: $ROOT/a/lib/libzed.yak
  ZED (cache): FILEPATH=$ROOT/a/lib/libzed.yak (Path to a library.)
run:
  result: success
