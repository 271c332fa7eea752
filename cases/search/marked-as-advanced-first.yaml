title: Marking the variable as advanced before the call used to erase a local result
rules: [search.untyped-entry]
minimum: "3.10"
releases: ">=3.10"
tree: {a/zed.h: , b/zed.h: }
steps:
  - code: |
      set(LOCAL $ROOT/b)
      mark_as_advanced(UNSET LOCAL)
  - find_path: UNSET zed.h PATHS $ROOT/a
    expect: {UNSET: $ROOT/a}
  - find_path: LOCAL zed.h PATHS $ROOT/a
