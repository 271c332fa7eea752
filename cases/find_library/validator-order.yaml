title: A validator sees every match in a directory, in the order of their names
rules: [search.validator, find_library.affix-order]
releases: ">=3.25"
tree: {a/libzed.x: , a/libzed.y: , a/libzed.z: }
steps:
  - code: |
      set(CMAKE_FIND_LIBRARY_PREFIXES lib)
      set(CMAKE_FIND_LIBRARY_SUFFIXES .z .y .x)
      function(not_z result candidate)
        set_property(GLOBAL APPEND PROPERTY seen ${candidate})
        if(candidate MATCHES "z$")
          set(${result} FALSE PARENT_SCOPE)
        endif()
      endfunction()
  - find_library: COMPLETED zed PATHS $ROOT/a PATH_SUFFIXES . VALIDATOR not_z
  - find_library: WHOLE libzed.z PATHS $ROOT/a VALIDATOR not_z
    expect: {WHOLE: WHOLE-NOTFOUND}
  - code: get_property(SEEN GLOBAL PROPERTY seen)
    observe: [SEEN]
