title: A validator must leave its variable plainly true, and changes nothing else
rules: [search.validator-scope, search.validator-cached]
releases: ">=3.25"
tree: {junk/zed.h: , "2/zed.h": , y/zed.h: }
steps:
  - code: |
      function(answer_with_directory result candidate)
        string(REGEX MATCH "[^/]+/zed.h" answer ${candidate})
        string(REPLACE /zed.h "" answer ${answer})
        set(${result} ${answer} PARENT_SCOPE)
        set(LEAKED yes PARENT_SCOPE)
      endfunction()
      set(PRESET $ROOT/junk/zed.h)
  - find_file: ZED zed.h PATHS $ROOT/junk $ROOT/2 $ROOT/y VALIDATOR answer_with_directory
    expect: {ZED: $ROOT/y/zed.h}
    observe: [LEAKED, CMAKE_FIND_FILE_VALIDATOR_STATUS]
  - find_file: PRESET zed.h PATHS $ROOT/y VALIDATOR answer_with_directory
    expect: {PRESET: $ROOT/junk/zed.h}
