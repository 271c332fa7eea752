title: MSVC's and MinGW's lists choose among the same files
rules: [find_library.windows-names]
platforms: [windows]
tree: {a/zed.lib: , a/zed.dll.lib: , a/libzed.a: , a/libzed.dll.a: , a/zed.dll: }
steps:
  - code: |
      set(CMAKE_FIND_LIBRARY_PREFIXES "" lib)
      set(CMAKE_FIND_LIBRARY_SUFFIXES .dll.lib .lib .a)
  - find_library: LIKE_MSVC zed PATHS $ROOT/a
    order: true
  - code: |
      set(CMAKE_FIND_LIBRARY_PREFIXES "lib;")
      set(CMAKE_FIND_LIBRARY_SUFFIXES .DLL.A .a .lib)
  - find_library: LIKE_MINGW zed PATHS $ROOT/a
    order: true
