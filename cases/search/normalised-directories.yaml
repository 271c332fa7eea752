title: Dots and extra slashes leave a directory's name, whether or not it exists
rules: [search.normalised-directories, search.backslashes]
tree: {a/sub/zed.h: }
steps:
  - find_file: SLASHES zed.h PATHS $ROOT//a///sub//
    expect: {SLASHES: $ROOT/a/sub/zed.h}
  - find_file: DOTS zed.h PATHS $ROOT/./a/none/../sub/.
    expect: {DOTS: $ROOT/a/sub/zed.h}
  - find_file: BACKSLASHES zed.h PATHS "$ROOT\\a\\sub"
    expect: {BACKSLASHES: $ROOT/a/sub/zed.h}
