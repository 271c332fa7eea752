format: 2
recorded:
  linux native: 3.6-3.11 3.9.0 every-patch
  macos darwin-target: 3.6-3.11 3.9.0 every-patch
  windows wine: 3.6-3.11 3.9.0
case: 6697919834abe312
step 1:
  ZED:
    3.6-3.11: $ROOT/guess
    3.9.0: $ROOT/root/include
  ZED (cache):
    3.6-3.11: PATH=$ROOT/guess (Path to a file.)
    3.9.0: PATH=$ROOT/root/include (Path to a file.)
  Zed_ROOT: $ROOT/root
step 4:
  ZED:
    3.6-3.11: $ROOT/guess
    3.9.0: $ROOT/environment/include
  ZED (cache):
    3.6-3.11: PATH=$ROOT/guess (Path to a file.)
    3.9.0: PATH=$ROOT/environment/include (Path to a file.)
step 5:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
