format: 2
recorded:
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
case: fd1d09e803682fe9
step 2:
  GUESSED: $ROOT/profile
  GUESSED (cache): PATH=$ROOT/profile (Path to a file.)
step 4:
  Zed_CONFIG:
    3.23-3.31: $ROOT/profile/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.23-3.31: $ROOT/profile/ZedConfig.cmake
    4.5: ""
  Zed_CONSIDERED_VERSIONS:
    3.23-3.31: unknown
    4.5: ""
  Zed_DIR:
    3.23-3.31: $ROOT/profile
    4.5: Zed_DIR-NOTFOUND
  Zed_DIR (cache):
    3.23-3.31: PATH=$ROOT/profile (The directory containing a CMake configuration file for Zed.)
    4.5: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.23-3.31: 1
    4.5: 0
  Zed_ROOT: "~"
  Zed_VERSION_COUNT:
    3.23-3.31: 0
  Zed_VERSION_MAJOR:
    3.23-3.31: 0
  Zed_VERSION_MINOR:
    3.23-3.31: 0
  Zed_VERSION_PATCH:
    3.23-3.31: 0
  Zed_VERSION_TWEAK:
    3.23-3.31: 0
step 6:
  WITHOUT_PROFILE: $ROOT/home
  WITHOUT_PROFILE (cache): PATH=$ROOT/home (Path to a file.)
run:
  result: success
