title: CMAKE_FIND_PACKAGE_RESOLVE_SYMLINKS stores the config file's real path
rules: [find_package.resolve-symlinks]
platforms: [linux, macos]
tree:
  real/other.cmake: set(HERE "${CMAKE_CURRENT_LIST_FILE}")
  a/ZedConfig.cmake: {link: ../real/other.cmake}
  a/ZedConfigVersion.cmake: set(PACKAGE_VERSION 1.0)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    expect: {HERE: $ROOT/a/ZedConfig.cmake}
  - code: set(CMAKE_FIND_PACKAGE_RESOLVE_SYMLINKS ON)
  - find_package: Zed
    observe: [HERE]
  - code: unset(Zed_DIR CACHE)
  - find_package: Zed
    observe: [HERE]
