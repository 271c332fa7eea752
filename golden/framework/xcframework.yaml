format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: bd30bf24cbc937ee
step 1:
  BESIDE:
    3.6-3.27: $ROOT/a/Zed.framework
    3.28-4.5: $ROOT/a/Zed.xcframework
  BESIDE (cache):
    3.6-3.27: FILEPATH=$ROOT/a/Zed.framework (Path to a library.)
    3.28-4.5: FILEPATH=$ROOT/a/Zed.xcframework (Path to a library.)
step 2:
  LATER: $ROOT/a/Why.framework
  LATER (cache): FILEPATH=$ROOT/a/Why.framework (Path to a library.)
run:
  result: success
