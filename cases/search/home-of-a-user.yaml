title: A tilde and a name are that user's home directory
rules: [search.home]
platforms: [linux]
needs: [machine]
tree: {a/zed.h: }
steps:
  - find_path: ZED zed.h PATHS ~root/..$ROOT/a
    expect: {ZED: $ROOT/a}
