title: DOC is the cache entry's help, and each command has a default
rules: [search.doc]
tree: {a/zed.h: }
steps:
  - find_path: GIVEN zed.h PATHS $ROOT/a DOC "Where Zed's headers are"
  - find_path: SECOND_IS_A_WORD zed.h DOC first DOC $ROOT/a
  - find_path: WITHOUT_TEXT zed.h PATHS $ROOT/a DOC
  - find_path: A_PATH zed.h
  - find_file: A_FILE zed.h
  - find_library: A_LIBRARY zed
  - find_program: A_PROGRAM zed
