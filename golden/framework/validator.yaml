format: 2
recorded:
  linux native: 3.25-4.5 every-patch
  macos darwin-target: 3.25-4.5 every-patch
  windows wine: 3.25-4.5
case: 988f8393819bffcd
step 2:
  NAMED: NAMED-NOTFOUND
  NAMED (cache): PATH=NAMED-NOTFOUND (Path to a file.)
step 3:
  LIBRARY: LIBRARY-NOTFOUND
  LIBRARY (cache): FILEPATH=LIBRARY-NOTFOUND (Path to a library.)
step 4:
  SCANNED: $ROOT/a/Zed.framework/Headers
  SCANNED (cache): PATH=$ROOT/a/Zed.framework/Headers (Path to a file.)
step 5:
  SEEN: $ROOT/a/Zed.framework;$ROOT/a/Zed.framework
run:
  result: success
