title: What a version file sets in its caller does not steer the search that is under way
rules: [find_package.version-file-scope]
platforms: [linux, macos]
tree:
  a/ZedConfig.cmake:
  a/ZedConfigVersion.cmake: |
    set(CMAKE_FIND_PACKAGE_RESOLVE_SYMLINKS ON PARENT_SCOPE)
    set(CMAKE_IGNORE_PATH "$ROOT/b" PARENT_SCOPE)
  real: {package: Zed, version: 1.0}
  b: {link: real}
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
steps:
  - find_package: Zed 1
