title: A preset path is normalised as cmake_path would, so a backslash separates only on Windows
rules: [search.consistent-results]
tree: {a/zed.h: }
steps:
  - code: |
      set(BACKSLASH "$ROOT/a/./../a\\zed.h")
      set(EMPTY "")
  - find_file: BACKSLASH zed.h
  - find_file: EMPTY zed.h NO_CACHE
