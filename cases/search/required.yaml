title: REQUIRED stops the configure when nothing is found
rules: [search.required]
tree: {a/zed.h: }
steps:
  - find_path: FOUND zed.h PATHS $ROOT/a REQUIRED
    expect: {FOUND: $ROOT/a}
  - find_library: MISSING NAMES zed REQUIRED
    fails: ">=3.18"
