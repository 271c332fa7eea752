format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.6-4.5
step 1:
  SEEN:
    3.6-3.31: $ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/./b/ZedConfig.cmake $ROOT/a/./b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/../b/ZedConfig.cmake $ROOT/a/b/../b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b
    4.0: $ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/ZedConfig.cmake $ROOT/a/./b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/ZedConfig.cmake $ROOT/a/b/../b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b
    4.1-4.5: $ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b
run:
  result: success
