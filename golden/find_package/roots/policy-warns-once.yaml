format: 2
recorded:
  linux native: 3.10-4.5 3.19 every-patch
  macos darwin-target: 3.10-4.5 3.19 every-patch
  windows wine: 3.10-4.5
case: 25d8e2342a63303c
step 2:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
  Zed_ROOT: one
step 3:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
  Zed_ROOT: one
step 5:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
  Zed_ROOT: two
run:
  diagnostics:
    3.12-4.5: [author warning at step 2, "author warning at $ROOT/sub/CMakeLists.txt:1"]
  result: success
