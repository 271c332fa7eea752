format: 2
recorded:
  linux native: 3.24-4.5 every-patch
  macos darwin-target: 3.24-4.5 every-patch
  windows wine: 3.24-4.5
case: 0a0833c63de27791
step 1:
  TYPE: STATIC
  WHERE: CMakeFiles/pkgRedirects
  Zed_FOUND: 1
step 3:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
run 2:
  result: success
