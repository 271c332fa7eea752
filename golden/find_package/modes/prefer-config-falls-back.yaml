format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: a1cb1afc4624f3d1
step 1:
  Zed_CONSIDERED_CONFIGS:
    3.15-4.5: ""
  Zed_CONSIDERED_VERSIONS:
    3.15-4.5: ""
  Zed_DIR:
    3.15-4.5: Zed_DIR-NOTFOUND
  Zed_DIR (cache):
    3.15-4.5: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: YES
step 2:
  VIA:
    3.6-3.14: "module saw  ;module saw  "
    3.15-4.5: module saw 0 Zed_DIR-NOTFOUND;module saw 0 $ROOT/a
  Yak_CONSIDERED_CONFIGS:
    3.15-4.5: $ROOT/a/YakConfig.cmake
  Yak_CONSIDERED_VERSIONS:
    3.15-4.5: unknown
  Yak_DIR:
    3.15-4.5: $ROOT/a
  Yak_DIR (cache):
    3.15-4.5: PATH=$ROOT/a (The directory containing a CMake configuration file for Yak.)
  Yak_FOUND: YES
  Yak_VERSION_COUNT:
    3.15-4.5: 0
  Yak_VERSION_MAJOR:
    3.15-4.5: 0
  Yak_VERSION_MINOR:
    3.15-4.5: 0
  Yak_VERSION_PATCH:
    3.15-4.5: 0
  Yak_VERSION_TWEAK:
    3.15-4.5: 0
run:
  result: success
