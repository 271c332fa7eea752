title: A prefix that held nothing for one call is searched in full by the next
rules: [find_package.layout]
tree:
  a/lib/cmake/yak-1/yak-config.cmake:
  a/share/OXEN/cmake/OxConfig.cmake:
  a/ElkConfig.cmake:
  a/cmake/odd.cmake:
  a/below/EmuConfig.cmake:
  a/lib/arch/cmake/Ant/AntConfig.cmake:
  a/lib/cmake/Other/OtherConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a;$ROOT/b
steps:
  - find_package: Zed QUIET
  - find_package: Yak QUIET
  - find_package: Ox QUIET
  - find_package: Elk QUIET
  - find_package: Gnu QUIET CONFIGS odd.cmake
  - find_package: Emu QUIET PATH_SUFFIXES below
  - find_package: Fox QUIET NAMES Fox Other
  - find_package: Ant QUIET
  - code: set(CMAKE_LIBRARY_ARCHITECTURE arch)
  - find_package: Ant QUIET
  - find_package: Zed QUIET
  - code: file(WRITE "$ROOT/b/ZedConfig.cmake" "")
  - find_package: Zed QUIET
