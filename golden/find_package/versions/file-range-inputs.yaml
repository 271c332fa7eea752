format: 2
recorded:
  linux native: 3.19 3.20-4.5 every-patch
  macos darwin-target: 3.19 3.20-4.5 every-patch
  windows wine: 3.20-4.5
case: 70d5b76e0d2fbf9d
step 1:
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: "1.2: 1 2 0 0 of 2, 1.2: 1 2 0 0 of 2, 3.4.5.6: 3 4 5 6 of 4, 1.2...<3.4.5.6 1.2...<3.4.5.6 INCLUDE EXCLUDE"
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 2:
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: "2: 2 0 0 0 of 1, 2: 2 0 0 0 of 1, 2: 2 0 0 0 of 1, 2...2 2...2 INCLUDE INCLUDE"
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
