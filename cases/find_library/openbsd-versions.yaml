title: With OpenBSD versioning the highest major and minor win within a suffix
rules: [find_library.openbsd-versions]
platforms: [linux, macos]
tree: {a/libzed.so: , a/libzed.so.1.10: , a/libzed.so.1.9: , a/libzed.so.2.0: , a/libzed.so.3: , a/libzed.so.4.0.0: , a/libzed.so.5.x: , a/libzed.a.9.9: }
steps:
  - code: set_property(GLOBAL PROPERTY FIND_LIBRARY_USE_OPENBSD_VERSIONING 1)
  - find_library: ZED zed PATHS $ROOT/a
    order: [$ROOT/a/libzed.so.2.0, $ROOT/a/libzed.so.1.10, $ROOT/a/libzed.so.1.9, $ROOT/a/libzed.so, $ROOT/a/libzed.a.9.9]
