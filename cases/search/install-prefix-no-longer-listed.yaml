title: Skipping an install prefix that is no longer listed used to drop the last prefix instead
rules: [search.no-install-prefix]
platforms: [linux, macos]    # it crashes cmake.exe
tree: {first/zed.h: , last/zed.h: }
cache: {CMAKE_INSTALL_PREFIX: $ROOT/install}
steps:
  - code: set(CMAKE_SYSTEM_PREFIX_PATH $ROOT/first $ROOT/last)
  - find_path: ZED zed.h NO_CMAKE_INSTALL_PREFIX
    order: true
