title: Ignored directories and prefixes are re-rooted like the prefixes
rules: [find_package.ignore-path, find_package.ignore-prefix-path]
platforms: [linux, macos]
tree:
  root/a/zed/ZedConfig.cmake:
  root/b/zed/ZedConfig.cmake:
  root/c/zed/ZedConfig.cmake:
  root/d/zed/ZedConfig.cmake:
  root/e/zed/ZedConfig.cmake:
cache:
  CMAKE_FIND_ROOT_PATH: $ROOT/root
  CMAKE_PREFIX_PATH: [/a, /b, /c, /d, /e]
  CMAKE_IGNORE_PATH: [/a/zed, $ROOT/root/b/zed, /e]
  CMAKE_IGNORE_PREFIX_PATH: /c
steps:
  - find_package: Zed 1 QUIET
