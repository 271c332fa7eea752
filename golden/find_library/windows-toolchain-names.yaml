format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: 098ce13a1d5206d0
step 2:
  LIKE_MSVC: $ROOT/a/zed.dll.lib
  LIKE_MSVC (cache): FILEPATH=$ROOT/a/zed.dll.lib (Path to a library.)
  LIKE_MSVC (order): [$ROOT/a/zed.dll.lib, $ROOT/a/zed.lib, $ROOT/a/libzed.a]
step 4:
  LIKE_MINGW: $ROOT/a/libzed.a
  LIKE_MINGW (cache): FILEPATH=$ROOT/a/libzed.a (Path to a library.)
  LIKE_MINGW (order): [$ROOT/a/libzed.a, $ROOT/a/libzed.dll.a, $ROOT/a/zed.lib]
run:
  result: success
