format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.6-4.5
step 1:
  SEEN: $ROOT/sub/v/ZedConfig.cmake;$ROOT/sub/h/ZedConfig.cmake;$ROOT/sub/p/ZedConfig.cmake
run:
  result: success
