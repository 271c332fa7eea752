title: A Mac's default volume finds names in any letter case
rules: [search.letter-case]
platforms: [macos]
needs: [real-mac]
tree: {a/Zed.h: , a/libZed.dylib: }
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - find_path: A_PATH zed.h
    expect: {A_PATH: $ROOT/a}
  - find_library: A_LIBRARY zed
    expect: {A_LIBRARY: $ROOT/a/libZed.dylib}
