format: 1
recorded:
  linux native: 3.21-4.5
  macos darwin-target: 3.21-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: CONSISTENT=OLD
    step 2:
      PRESET: $ROOT/b/./zed.h
      PRESET (cache): UNINITIALIZED=$ROOT/b/./zed.h (No help, variable specified on the command line.)
    step 3:
      FAILED: $ROOT/a/zed.h
      FAILED (cache): UNINITIALIZED=NOTFOUND (No help, variable specified on the command line.)
    step 4:
      PRESET: $ROOT/b/./zed.h
    run:
      result: success
  - row: CONSISTENT=NEW
    step 2:
      PRESET: $ROOT/b/zed.h
      PRESET (cache): UNINITIALIZED=$ROOT/b/./zed.h (No help, variable specified on the command line.)
    step 3:
      FAILED: $ROOT/a/zed.h
      FAILED (cache): UNINITIALIZED=NOTFOUND (No help, variable specified on the command line.)
    step 4:
      PRESET: $ROOT/b/zed.h
    run:
      result: success
