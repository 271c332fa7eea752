format: 1
recorded:
  linux native: 4.1-4.5
  macos darwin-target: 4.1-4.5
  windows wine: 4.1-4.5
step 1:
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
run:
  diagnostics: [error at step 1]
  result: error before the end of step 1
