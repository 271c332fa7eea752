title: A lib64 that is lib through a link is skipped
rules: [find_library.linked-variants]
platforms: [linux, macos]
tree:
  a/lib/libzed.so:
  a/lib64: {link: lib}
  b/lib64/libzed.so:
  b/lib: {link: lib64}
  c/libzed.so:
  c/64: {link: .}
  d/lib/libzed.so:
  d/other/libzed.so:
  d/lib64: {link: other}
steps:
  - code: |
      set(CMAKE_SIZEOF_VOID_P 8)
      set_property(GLOBAL PROPERTY FIND_LIBRARY_USE_LIB64_PATHS TRUE)
  - find_library: LIB64_IS_THE_LINK zed PATHS $ROOT/a/lib
  - find_library: LIB_IS_THE_LINK zed PATHS $ROOT/b/lib
  - find_library: SUBDIRECTORY zed PATHS $ROOT/c
  - find_library: ELSEWHERE zed PATHS $ROOT/d/lib
    expect: {ELSEWHERE: $ROOT/d/lib64/libzed.so}
