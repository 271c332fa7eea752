title: A validator is offered the framework of each name, a name or a directory at a time
rules: [framework.library, search.validator]
releases: ">=3.25"
tree: {a/Zed.framework/: , a/Yak.framework/: , b/Zed.framework/: , b/Yak.framework/: , a/Yak.xcframework/: }
cache: {CMAKE_FIND_FRAMEWORK: ONLY, CMAKE_FRAMEWORK_PATH: [$ROOT/a, $ROOT/b]}
steps:
  - code: |
      function(only_last result candidate)
        set(ENV{SEEN} "$ENV{SEEN} ${candidate}")
        if(NOT candidate MATCHES "/b/Yak")
          set(${result} FALSE PARENT_SCOPE)
        endif()
      endfunction()
  - find_library: BY_NAME NAMES Zed Yak VALIDATOR only_last
    expect: {BY_NAME: $ROOT/b/Yak.framework}
    observe: ["ENV{SEEN}"]
  - code: unset(ENV{SEEN})
  - find_library: BY_DIRECTORY NAMES Zed Yak NAMES_PER_DIR VALIDATOR only_last
    expect: {BY_DIRECTORY: $ROOT/b/Yak.framework}
    observe: ["ENV{SEEN}"]
