title: The install prefix may be skipped when there are no system prefixes at all
rules: [regressions.no-crash]
platforms: [linux, macos]
tree: {guess/zed.h: }
cache: {CMAKE_INSTALL_PREFIX: $ROOT/install}
steps:
  - code: unset(CMAKE_SYSTEM_PREFIX_PATH)
  - find_file: ZED NAMES zed.h NO_CMAKE_INSTALL_PREFIX PATHS $ROOT/guess
