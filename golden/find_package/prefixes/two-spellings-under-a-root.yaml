format: 2
recorded:
  windows wine: 3.6-4.5 4.1.0 4.1.2 every-patch
case: a129b60da1f25cf0
step 2:
  Zed_CONSIDERED_CONFIGS:
    3.6 4.0 4.1.0 4.1.2: $ROOT/s$ROOT/c/BIN/ZedConfig.cmake;$ROOT/s$ROOT/c/bin/ZedConfig.cmake
    3.7-3.31: $ROOT/s$ROOT/c/BIN/ZedConfig.cmake
    4.1-4.5: $ROOT/s$ROOT/c/bin/ZedConfig.cmake;$ROOT/s$ROOT/c/bin/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6 4.0-4.5 4.1.0 4.1.2: unknown;unknown
    3.7-3.31: unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
