format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: ed3f93eef74d9465
step 1:
  PLUSES:
    linux: $ROOT/a/libzed++.so
    macos: $ROOT/a/libzed++.dylib
    windows: $ROOT/a/zed++.lib
  PLUSES (cache):
    linux: FILEPATH=$ROOT/a/libzed++.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/libzed++.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/a/zed++.lib (Path to a library.)
step 2:
  DOT: DOT-NOTFOUND
  DOT (cache): FILEPATH=DOT-NOTFOUND (Path to a library.)
step 3:
  NESTED: NESTED-NOTFOUND
  NESTED (cache): FILEPATH=NESTED-NOTFOUND (Path to a library.)
run:
  result: success
