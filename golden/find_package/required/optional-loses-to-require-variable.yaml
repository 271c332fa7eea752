format: 2
recorded:
  linux native: 4.1-4.5 every-patch
  macos darwin-target: 4.1-4.5 every-patch
  windows wine: 4.1-4.5
case: 33cb07c230c2a912
step 1:
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
run:
  diagnostics: [error at step 1]
  result: error before the end of step 1
