title: Each platform prefers its own library names
rules: [find_library.affixes, find_library.apple-names, find_library.windows-names]
tree: {a/libzed.so: , a/libzed.a: , a/libzed.dylib: , a/libzed.tbd: , a/zed.lib: , a/libzed.lib: , a/zed.dll: , a/zed.dll.lib: , a/libzed.dll.a: , a/zed.so: , a/libzed.so.1: }
steps:
  - find_library: ZED zed PATHS $ROOT/a
    order: true
