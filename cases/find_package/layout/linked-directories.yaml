title: Directories and config files are reached through symbolic links, and dangling ones are passed over
rules: [find_package.layout]
platforms: [linux, macos]
tree:
  real/ZedConfig.cmake:
  a/ZedConfig.cmake: {link: gone}
  a/zed.txt:
  a/cmake: {link: gone}
  a/lib/cmake/zed: {link: ../../../real}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    expect: {Zed_DIR: $ROOT/a/lib/cmake/zed}
