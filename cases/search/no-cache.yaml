title: NO_CACHE keeps the result in a normal variable, which ends with its scope
rules: [search.no-cache]
tree: {a/zed.h: }
steps:
  - find_file: FOUND zed.h PATHS $ROOT/a NO_CACHE
  - find_library: MISSING zed NO_CACHE
  - code: |
      function(look)
        find_file(INSIDE zed.h PATHS $ROOT/a NO_CACHE)
      endfunction()
      look()
    observe: [INSIDE]
