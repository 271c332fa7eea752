format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: CONSISTENT=OLD, KEPT=OLD
    case: c00438a6faa57120
    step 2:
      TYPED: $ROOT/normal/zed.h
      TYPED (cache): FILEPATH=$ROOT/cached/zed.h (typed)
    step 3:
      UNTYPED: $ROOT/cached/zed.h
      UNTYPED (cache): FILEPATH=$ROOT/cached/zed.h (Path to a file.)
    step 4:
      UNTYPED_BEHIND_FAILURE: $ROOT/cached/zed.h
      UNTYPED_BEHIND_FAILURE (cache):
        3.6-3.20: FILEPATH=$ROOT/cached/zed.h (No help, variable specified on the command line.)
        3.21-4.5: FILEPATH=$ROOT/cached/zed.h (Path to a file.)
    step 5:
      FAILED: $ROOT/a/zed.h
      FAILED (cache): FILEPATH=$ROOT/a/zed.h (Path to a file.)
    step 6:
      ODD_SPELLING: $ROOT/a/../normal//zed.h
    step 7:
      LEFT: TYPED=$ROOT/normal/zed.h;UNTYPED=;UNTYPED_BEHIND_FAILURE=;FAILED=;ODD_SPELLING=$ROOT/a/../normal//zed.h
    run:
      result: success
  - row: CONSISTENT=OLD, KEPT=NEW
    case: 7169642d35aece4b
    step 2:
      TYPED: $ROOT/normal/zed.h
      TYPED (cache): FILEPATH=$ROOT/cached/zed.h (typed)
    step 3:
      UNTYPED: $ROOT/cached/zed.h
      UNTYPED (cache): FILEPATH=$ROOT/cached/zed.h (Path to a file.)
    step 4:
      UNTYPED_BEHIND_FAILURE:
        3.6-3.20: $ROOT/cached/zed.h
        3.21-4.5: $ROOT/a/zed.h
      UNTYPED_BEHIND_FAILURE (cache):
        3.6-3.20: FILEPATH=$ROOT/cached/zed.h (No help, variable specified on the command line.)
        3.21-4.5: FILEPATH=$ROOT/cached/zed.h (Path to a file.)
    step 5:
      FAILED: $ROOT/a/zed.h
      FAILED (cache): FILEPATH=$ROOT/a/zed.h (Path to a file.)
    step 6:
      ODD_SPELLING: $ROOT/a/../normal//zed.h
    step 7:
      LEFT:
        3.6-3.20: TYPED=$ROOT/normal/zed.h;UNTYPED=;UNTYPED_BEHIND_FAILURE=;FAILED=;ODD_SPELLING=$ROOT/a/../normal//zed.h
        3.21-4.5: TYPED=$ROOT/normal/zed.h;UNTYPED=$ROOT/cached/zed.h;UNTYPED_BEHIND_FAILURE=$ROOT/a/zed.h;FAILED=$ROOT/a/zed.h;ODD_SPELLING=$ROOT/a/../normal//zed.h
    run:
      result: success
  - row: CONSISTENT=NEW, KEPT=OLD
    case: cbc674ee6112cf32
    step 2:
      TYPED: $ROOT/normal/zed.h
      TYPED (cache): FILEPATH=$ROOT/cached/zed.h (typed)
    step 3:
      UNTYPED:
        3.6-3.20: $ROOT/cached/zed.h
        3.21-4.5: $ROOT/normal/zed.h
      UNTYPED (cache):
        3.6-3.20: FILEPATH=$ROOT/cached/zed.h (Path to a file.)
        3.21-4.5: FILEPATH=$ROOT/normal/zed.h (Path to a file.)
    step 4:
      UNTYPED_BEHIND_FAILURE:
        3.6-3.20: $ROOT/cached/zed.h
        3.21-4.5: $ROOT/a/zed.h
      UNTYPED_BEHIND_FAILURE (cache):
        3.6-3.20: FILEPATH=$ROOT/cached/zed.h (No help, variable specified on the command line.)
        3.21-4.5: FILEPATH=$ROOT/a/zed.h (Path to a file.)
    step 5:
      FAILED: $ROOT/a/zed.h
      FAILED (cache): FILEPATH=$ROOT/a/zed.h (Path to a file.)
    step 6:
      ODD_SPELLING:
        3.6-3.20: $ROOT/a/../normal//zed.h
        3.21-4.5: $ROOT/normal/zed.h
      ODD_SPELLING (cache):
        3.21-4.5: FILEPATH=$ROOT/normal/zed.h (Path to a file.)
    step 7:
      LEFT:
        3.6-3.20: TYPED=$ROOT/normal/zed.h;UNTYPED=;UNTYPED_BEHIND_FAILURE=;FAILED=;ODD_SPELLING=$ROOT/a/../normal//zed.h
        3.21-4.5: TYPED=$ROOT/normal/zed.h;UNTYPED=;UNTYPED_BEHIND_FAILURE=;FAILED=;ODD_SPELLING=
    run:
      result: success
  - row: CONSISTENT=NEW, KEPT=NEW
    case: 2ac62149a411d984
    step 2:
      TYPED: $ROOT/normal/zed.h
      TYPED (cache): FILEPATH=$ROOT/cached/zed.h (typed)
    step 3:
      UNTYPED:
        3.6-3.20: $ROOT/cached/zed.h
        3.21-4.5: $ROOT/normal/zed.h
      UNTYPED (cache):
        3.6-3.20: FILEPATH=$ROOT/cached/zed.h (Path to a file.)
        3.21-4.5: FILEPATH=$ROOT/normal/zed.h (Path to a file.)
    step 4:
      UNTYPED_BEHIND_FAILURE:
        3.6-3.20: $ROOT/cached/zed.h
        3.21-4.5: $ROOT/a/zed.h
      UNTYPED_BEHIND_FAILURE (cache):
        3.6-3.20: FILEPATH=$ROOT/cached/zed.h (No help, variable specified on the command line.)
        3.21-4.5: FILEPATH=$ROOT/a/zed.h (Path to a file.)
    step 5:
      FAILED: $ROOT/a/zed.h
      FAILED (cache): FILEPATH=$ROOT/a/zed.h (Path to a file.)
    step 6:
      ODD_SPELLING:
        3.6-3.20: $ROOT/a/../normal//zed.h
        3.21-4.5: $ROOT/normal/zed.h
      ODD_SPELLING (cache):
        3.21-4.5: FILEPATH=$ROOT/normal/zed.h (Path to a file.)
    step 7:
      LEFT:
        3.6-3.20: TYPED=$ROOT/normal/zed.h;UNTYPED=;UNTYPED_BEHIND_FAILURE=;FAILED=;ODD_SPELLING=$ROOT/a/../normal//zed.h
        3.21-4.5: TYPED=$ROOT/normal/zed.h;UNTYPED=$ROOT/normal/zed.h;UNTYPED_BEHIND_FAILURE=$ROOT/a/zed.h;FAILED=$ROOT/a/zed.h;ODD_SPELLING=$ROOT/normal/zed.h
    run:
      result: success
