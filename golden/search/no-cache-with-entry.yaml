format: 2
recorded:
  linux native: 3.21-4.5 every-patch
  macos darwin-target: 3.21-4.5 every-patch
  windows wine: 3.21-4.5
matrix:
  - row: CONSISTENT=OLD
    case: d881952d8cac31cd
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
    case: beef43bef925e137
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
