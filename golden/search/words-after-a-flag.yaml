format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: c35281ee23f8b28d
step 1:
  ALWAYS_KNOWN: ALWAYS_KNOWN-NOTFOUND
  ALWAYS_KNOWN (cache): FILEPATH=ALWAYS_KNOWN-NOTFOUND (Path to a file.)
step 2:
  ROOT_MODE: ROOT_MODE-NOTFOUND
  ROOT_MODE (cache): FILEPATH=ROOT_MODE-NOTFOUND (Path to a file.)
step 3:
  PACKAGE_ROOT:
    3.6-3.8: $ROOT/a/zed.h
    3.9-4.5: PACKAGE_ROOT-NOTFOUND
  PACKAGE_ROOT (cache):
    3.6-3.8: FILEPATH=$ROOT/a/zed.h (Path to a file.)
    3.9-4.5: FILEPATH=PACKAGE_ROOT-NOTFOUND (Path to a file.)
step 4:
  INSTALL_PREFIX:
    3.6-3.23: $ROOT/a/zed.h
    3.24-4.5: INSTALL_PREFIX-NOTFOUND
  INSTALL_PREFIX (cache):
    3.6-3.23: FILEPATH=$ROOT/a/zed.h (Path to a file.)
    3.24-4.5: FILEPATH=INSTALL_PREFIX-NOTFOUND (Path to a file.)
step 5:
  NOT_REQUIRED:
    3.6-4.0: $ROOT/a/zed.h
    4.1-4.5: NOT_REQUIRED-NOTFOUND
  NOT_REQUIRED (cache):
    3.6-4.0: FILEPATH=$ROOT/a/zed.h (Path to a file.)
    4.1-4.5: FILEPATH=NOT_REQUIRED-NOTFOUND (Path to a file.)
step 6:
  PER_DIR: PER_DIR-NOTFOUND
  PER_DIR (cache): FILEPATH=PER_DIR-NOTFOUND (Path to a library.)
run:
  result: success
