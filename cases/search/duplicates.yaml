title: A directory is tried once for each prefix that yields it
rules: [search.duplicates]
releases: ">=3.25"
tree: {a/include/zed.h: , a/zed.h: , b/zed.h: }
cache: {CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/a/, $ROOT/a/include]}
steps:
  - code: |
      function(refuse result candidate)
        set_property(GLOBAL APPEND PROPERTY seen ${candidate})
        set(${result} FALSE PARENT_SCOPE)
      endfunction()
  - find_file: ZED zed.h HINTS $ROOT/b $ROOT/a PATHS $ROOT/a $ROOT/b/. VALIDATOR refuse
  - code: get_property(SEEN GLOBAL PROPERTY seen)
    observe: [SEEN]
