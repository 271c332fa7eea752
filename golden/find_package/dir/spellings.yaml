format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
  windows wine: 3.6-4.5 4.1.0 4.1.2
step 1:
  SEEN:
    3.6-3.31: $ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/./b/ZedConfig.cmake $ROOT/a/./b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/../b/ZedConfig.cmake $ROOT/a/b/../b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b
    4.0 4.1.0 4.1.2: $ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/ZedConfig.cmake $ROOT/a/./b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/ZedConfig.cmake $ROOT/a/b/../b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b
    4.1-4.5: $ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b;$ROOT/a/b/ZedConfig.cmake $ROOT/a/b/ZedConfig.cmake $ROOT/a/b
run:
  result: success
