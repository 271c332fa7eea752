title: Where lib64 is searched, a suffix with a backslash names no directory
rules: [found.regression]
platforms: [linux, macos]
tree:
  a/sub/libzed.a:
steps:
  - code: |
      set(CMAKE_SIZEOF_VOID_P 8)
      set_property(GLOBAL PROPERTY FIND_LIBRARY_USE_LIB64_PATHS TRUE)
  - find_library: ZED zed PATHS $ROOT/a PATH_SUFFIXES "\\sub"
