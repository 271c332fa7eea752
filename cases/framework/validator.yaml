title: A validator sees named frameworks but not scanned ones
rules: [framework.scan-not-validated, search.validator]
releases: ">=3.25"
tree: {a/Zed.framework/Headers/zed.h: }
cache: {CMAKE_FIND_FRAMEWORK: ONLY, CMAKE_FRAMEWORK_PATH: $ROOT/a}
steps:
  - code: |
      function(refuse result candidate)
        set_property(GLOBAL APPEND PROPERTY seen ${candidate})
        set(${result} FALSE PARENT_SCOPE)
      endfunction()
  - find_path: NAMED Zed/zed.h VALIDATOR refuse
    expect: {NAMED: NAMED-NOTFOUND}
  - find_library: LIBRARY Zed VALIDATOR refuse
    expect: {LIBRARY: LIBRARY-NOTFOUND}
  - find_path: SCANNED zed.h VALIDATOR refuse
    expect: {SCANNED: $ROOT/a/Zed.framework/Headers}
  - code: get_property(SEEN GLOBAL PROPERTY seen)
    observe: [SEEN]
