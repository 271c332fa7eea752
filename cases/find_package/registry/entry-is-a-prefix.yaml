title: A registry entry is a prefix, or a file in one, filed under the package name and not under NAMES
rules: [find_package.registry-entry]
tree:
  a/lib/cmake/zed/ZedConfig.cmake:
  b/notes.txt:
  b/YakConfig.cmake:
packages:
  user: {Zed: [$ROOT/a], Yak: [$ROOT/b/notes.txt]}
steps:
  - find_package: Zed
    expect: {Zed_DIR: $ROOT/a/lib/cmake/zed}
  - find_package: Yak
    expect: {Yak_DIR: $ROOT/b}
  - find_package: Elk QUIET NAMES Zed
    expect: {Elk_FOUND: 0}
