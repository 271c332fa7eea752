title: Each call obeys the settings of its own moment
rules: [search.fresh-files, search.wildcard]
tree: {a/: , one/zed.h: , two/zed.h: , old/zed.h: }
steps:
  - find_path: NO_VERSION_YET zed.h PATHS $ROOT/a/* NO_DEFAULT_PATH
  - code: file(WRITE $ROOT/a/v2/zed.h "")
  - find_path: NEW_VERSION zed.h PATHS $ROOT/a/* NO_DEFAULT_PATH
    expect: {NEW_VERSION: $ROOT/a/v2}
  - code: |
      foreach(home one two)
        set(ENV{HOME} $ROOT/${home})
        set(ENV{USERPROFILE} $ROOT/${home})
        find_path(IN_${home} zed.h PATHS ~ NO_DEFAULT_PATH)
      endforeach()
    expect: {IN_one: $ROOT/one, IN_two: $ROOT/two}
