format: 2
recorded:
  linux native: 4.0-4.5 4.3.0 4.3.1 4.3.2 every-patch
  macos darwin-target: 4.0-4.5 4.3.0 4.3.1 4.3.2 every-patch
  windows wine: 4.0-4.5 4.3.0 4.3.1 4.3.2
case: 78b7a50cd8d72468
step 1:
  Zed_CONFIG:
    4.3-4.5: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS:
    4.3-4.5: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS:
    4.3-4.5: unknown
  Zed_DIR:
    4.3-4.5: $ROOT/a/cps
  Zed_DIR (cache):
    4.3-4.5: PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    4.3-4.5: 1
  Zed_VERSION_COUNT:
    4.3-4.5: 0
  Zed_VERSION_MAJOR:
    4.3-4.5: 0
  Zed_VERSION_MINOR:
    4.3-4.5: 0
  Zed_VERSION_PATCH:
    4.3-4.5: 0
  Zed_VERSION_TWEAK:
    4.3-4.5: 0
run:
  result:
    4.0-4.2 4.3.0 4.3.1 4.3.2: crash
    4.3-4.5: success
