title: Asking only for bundles hides plain programs
rules: [framework.bundle-modes]
tree: {a/$EXE(zed): }
cache: {CMAKE_PROGRAM_PATH: $ROOT/a}
steps:
  - code: set(CMAKE_FIND_APPBUNDLE ONLY)
  - find_program: ONLY zed
    expect: {ONLY: ONLY-NOTFOUND}
  - code: set(CMAKE_FIND_APPBUNDLE FIRST)
  - find_program: FIRST zed
    expect: {FIRST: $ROOT/a/$EXE(zed)}
  - code: set(CMAKE_FIND_APPBUNDLE LAST)
  - find_program: LAST zed
    expect: {LAST: $ROOT/a/$EXE(zed)}
