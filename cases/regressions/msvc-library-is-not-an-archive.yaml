title: For Windows, a library of the GNU toolchain does not hide a later one of MSVC's
rules: [regressions.windows-archives]
platforms: [linux, windows]
toolchain: set(CMAKE_SYSTEM_NAME Windows)
tree: {gnu/libzed.a: , msvc/zed.lib: }
steps:
  - find_library: ZED zed PATHS $ROOT/gnu $ROOT/msvc NO_DEFAULT_PATH
