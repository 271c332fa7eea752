title: FindZLIB leaves the empty library prefix of Windows in place
rules: [regressions.find-module]
needs: [modules]
tree: {a/zed.lib: , a/libzed.lib: }
steps:
  - code: |
      set(CMAKE_FIND_LIBRARY_PREFIXES ";lib")
      set(CMAKE_FIND_LIBRARY_SUFFIXES .lib)
      find_package(ZLIB QUIET)
  - find_library: ZED zed PATHS $ROOT/a
