title: Without prefixes and suffixes the host's defaults apply
rules: [find_library.unset-affixes]
releases: ">=3.22"
tree: {a/libzed.so: , a/libzed.a: , a/zed.lib: , a/libzed.lib: , a/zed.dll.a: , a/zed.a: , a/zed.dll: , a/zed: }
steps:
  - code: |
      unset(CMAKE_FIND_LIBRARY_PREFIXES)
      unset(CMAKE_FIND_LIBRARY_SUFFIXES)
  - find_library: ZED zed PATHS $ROOT/a
    order: true
