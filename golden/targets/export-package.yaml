format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 49ccec48cd1c049a
step 2:
  Zed_DIR: $BUILD
  Zed_DIR (cache): PATH=$BUILD (The directory containing a CMake configuration file for Zed.)
run:
  diagnostics: [error at step 3]
  package registry:
    3.6-3.14: [added user Yod $BUILD, added user Zed $BUILD]
    3.15-4.5: [added user Zed $BUILD]
  result: error
