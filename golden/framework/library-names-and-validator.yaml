format: 2
recorded:
  linux native: 3.25-4.5 every-patch
  macos darwin-target: 3.25-4.5 every-patch
  windows wine: 3.25-4.5
case: 25d857ec4ebbf670
step 2:
  BY_NAME: $ROOT/b/Yak.framework
  BY_NAME (cache): FILEPATH=$ROOT/b/Yak.framework (Path to a library.)
  ENV{SEEN}:
    3.25-3.27: " $ROOT/a/Zed.framework $ROOT/b/Zed.framework $ROOT/a/Yak.framework $ROOT/b/Yak.framework"
    3.28-4.5: " $ROOT/a/Zed.framework $ROOT/b/Zed.framework $ROOT/a/Yak.xcframework $ROOT/a/Yak.framework $ROOT/b/Yak.framework"
step 4:
  BY_DIRECTORY: $ROOT/b/Yak.framework
  BY_DIRECTORY (cache): FILEPATH=$ROOT/b/Yak.framework (Path to a library.)
  ENV{SEEN}:
    3.25-3.27: " $ROOT/a/Zed.framework $ROOT/a/Yak.framework $ROOT/b/Zed.framework $ROOT/b/Yak.framework"
    3.28-4.5: " $ROOT/a/Zed.framework $ROOT/a/Yak.xcframework $ROOT/a/Yak.framework $ROOT/b/Zed.framework $ROOT/b/Yak.framework"
run:
  result: success
