format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: fd1d09e803682fe9
step 2:
  GUESSED: $ROOT/profile
  GUESSED (cache): PATH=$ROOT/profile (Path to a file.)
step 4:
  Zed_CONFIG:
    3.12-3.31: $ROOT/profile/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-3.11 4.0-4.5: ""
    3.12-3.31: $ROOT/profile/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.11 4.0-4.5: ""
    3.12-3.31: unknown
  Zed_DIR:
    3.6-3.11 4.0-4.5: Zed_DIR-NOTFOUND
    3.12-3.31: $ROOT/profile
  Zed_DIR (cache):
    3.6-3.11 4.0-4.5: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
    3.12-3.31: PATH=$ROOT/profile (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.6-3.11 4.0-4.5: 0
    3.12-3.31: 1
  Zed_ROOT: "~"
  Zed_VERSION_COUNT:
    3.12-3.31: 0
  Zed_VERSION_MAJOR:
    3.12-3.31: 0
  Zed_VERSION_MINOR:
    3.12-3.31: 0
  Zed_VERSION_PATCH:
    3.12-3.31: 0
  Zed_VERSION_TWEAK:
    3.12-3.31: 0
step 6:
  WITHOUT_PROFILE: $ROOT/home
  WITHOUT_PROFILE (cache): PATH=$ROOT/home (Path to a file.)
run:
  diagnostics:
    3.6-3.8: [warning at step 4]
  result: success
