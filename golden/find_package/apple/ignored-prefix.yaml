format: 2
recorded:
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 386b0bc22f730940
step 1:
  Zed_CONSIDERED_CONFIGS:
    3.6-3.22: $ROOT/a/Zed.framework/Resources/ZedConfig.cmake;$ROOT/a/Zed.app/Contents/Resources/ZedConfig.cmake;$ROOT/a/zed/ZedConfig.cmake
    3.23-4.5: $ROOT/a/Zed.framework/Resources/ZedConfig.cmake;$ROOT/a/Zed.app/Contents/Resources/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.22: unknown;unknown;unknown
    3.23-4.5: unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
