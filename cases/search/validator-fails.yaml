title: A validator that fails or cannot be called with two arguments
rules: [search.validator-function]
releases: ">=3.25"
matrix: {VALIDATOR: [three_parameters, fatal, bad_command]}
tree: {a/zed.h: , b/zed.h: }
steps:
  - code: |
      function(three_parameters a b c)
      endfunction()
      function(fatal result candidate)
        message(FATAL_ERROR "no")
      endfunction()
      function(bad_command result candidate)
        list(NO_SUCH_OPERATION x)
      endfunction()
  - find_file: ZED zed.h PATHS $ROOT/a $ROOT/b VALIDATOR $VALIDATOR
    fails: true
