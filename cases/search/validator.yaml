title: A validator sees each candidate and the search goes on past those it refuses
rules: [search.validator]
tree:
  bad/zed.h:
  bad/$SHARED(zed):
  bad/$EXE(zed):
  good/zed.h:
  good/$SHARED(zed):
  good/$EXE(zed):
cache: {CMAKE_PREFIX_PATH: [$ROOT/bad, $ROOT/good]}
steps:
  - code: |
      function(not_bad result candidate)
        set_property(GLOBAL APPEND PROPERTY seen "${result}=${${result}} ${candidate}")
        if(candidate MATCHES "/bad/")
          set(${result} FALSE PARENT_SCOPE)
        endif()
      endfunction()
  - find_file: A_FILE NAMES zed.h VALIDATOR not_bad
  - find_path: A_PATH NAMES zed.h VALIDATOR not_bad
  - find_library: A_LIBRARY NAMES zed VALIDATOR not_bad
  - find_program: A_PROGRAM NAMES zed VALIDATOR NOT_BAD
  - code: get_property(SEEN GLOBAL PROPERTY seen)
    observe: [SEEN]
