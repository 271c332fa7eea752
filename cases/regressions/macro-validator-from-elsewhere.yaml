title: A macro is no validator, whichever directory defined it
rules: [search.validator-function]
releases: ">=3.25"
tree:
  a/zed.h:
  sub/CMakeLists.txt: |
    macro(refuse result candidate)
      set(${result} FALSE)
    endmacro()
steps:
  - code: add_subdirectory("$ROOT/sub" sub)
  - find_file: ZED NAMES zed.h PATHS $ROOT/a VALIDATOR refuse
    fails: ">=4.4"
