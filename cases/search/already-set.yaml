title: Only NOTFOUND and values ending in -NOTFOUND let the search run
rules: [search.already-set]
tree: {a/zed.h: }
cache: {CMAKE_INCLUDE_PATH: $ROOT/a}
steps:
  - code: |
      set(EMPTY "")
      set(FALSY OFF)
      set(LOWER x-notfound)
      set(BARE NOTFOUND)
      set(ENDING other-NOTFOUND)
  - find_file: EMPTY zed.h
    expect: {EMPTY: ""}
  - find_file: FALSY zed.h
    expect: {FALSY: OFF}
  - find_file: LOWER zed.h NAMES_PER_DIR
    expect: {LOWER: x-notfound}
  - find_file: BARE zed.h
    expect: {BARE: $ROOT/a/zed.h}
  - find_file: ENDING zed.h
    expect: {ENDING: $ROOT/a/zed.h}
