format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 2ad9e21e4d140918
step 1:
  SEEN: $ROOT/sub/v/ZedConfig.cmake;$ROOT/sub/h/ZedConfig.cmake;$ROOT/sub/p/ZedConfig.cmake
run:
  result: success
