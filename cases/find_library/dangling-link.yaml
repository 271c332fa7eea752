title: A dangling link used to pass for a library
rules: [find_library.files-only, search.links-kept]
platforms: [linux, macos]
tree: {a/libzed.so: {link: libzed.so.1}, b/libzed.so: {link: libzed.so.1}, b/libzed.so.1: }
steps:
  - find_library: COMPLETED zed PATHS $ROOT/a $ROOT/b
  - find_library: WHOLE libzed.so PATHS $ROOT/a $ROOT/b
    expect: {WHOLE: $ROOT/b/libzed.so}
