title: A source file's properties belong to a directory
rules: [targets.build-commands]
releases: ">=3.18"
tree:
  a.c:
  sub/CMakeLists.txt: add_custom_target(zed)
steps:
  - code: |
      add_subdirectory($ROOT/sub sub)
      set_property(SOURCE $ROOT/a.c TARGET_DIRECTORY zed PROPERTY P 1)
      get_property(here SOURCE $ROOT/a.c PROPERTY P)
      get_source_file_property(there $ROOT/a.c DIRECTORY $ROOT/sub P)
    observe: [here, there]
  - code: set_property(SOURCE a.c DIRECTORY missing PROPERTY P 1)
    fails: true
