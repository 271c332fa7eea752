title: load_cache reads another build directory's entries
rules: [language.load-cache]
tree:
  other/CMakeCache.txt: |
    # A comment
    //Where it is
    ZED_DIR:PATH=/opt/zed
    EMPTY:STRING=
    UNWANTED:BOOL=ON
    HIDDEN:INTERNAL=1
    SHOWN:INTERNAL=2
steps:
  - code: |
      set(other_EMPTY before)
      load_cache($ROOT/other READ_WITH_PREFIX other_ ZED_DIR EMPTY HIDDEN ABSENT)
    observe: [other_ZED_DIR, other_EMPTY, other_HIDDEN, other_ABSENT, other_UNWANTED]
  - code: |
      load_cache($ROOT/gone $ROOT/other EXCLUDE UNWANTED INCLUDE_INTERNALS SHOWN)
      get_property(kind CACHE ZED_DIR PROPERTY TYPE)
      set(all "${ZED_DIR}|${UNWANTED}|${HIDDEN}|${SHOWN}")
    observe: [kind, all]
  - code: load_cache($ROOT/gone READ_WITH_PREFIX other_ ZED_DIR)
    fails: true
