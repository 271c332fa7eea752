format: 2
recorded:
  linux native: 3.11-4.5 3.19 every-patch
  macos darwin-target: 3.11-4.5 3.19 every-patch
  windows wine: 3.11-4.5
case: 817b3869b0f75a1a
step 1:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 2:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  diagnostics:
    4.4-4.5: [author warning at step 1]
  result: success
