title: Source files have properties
rules: [targets.build-commands]
tree: {there.c: }
steps:
  - code: get_property(location SOURCE $ROOT/there.c PROPERTY LOCATION)
    observe: [location]
  - code: |
      get_source_file_property(unknown a.c P)
      get_property(location SOURCE b.c PROPERTY LOCATION)
      get_property(language SOURCE b.c PROPERTY LANGUAGE)
      get_property(written SOURCE b.c PROPERTY GENERATED)
      set_source_files_properties(a.c PROPERTIES P 1 GENERATED TRUE)
      get_source_file_property(p ./a.c P)
      get_source_file_property(generated a.c GENERATED)
    observe: [unknown, location, language, written, p, generated]
    fails: maybe
  - code: |
      add_custom_command(OUTPUT made.c COMMAND true)
      get_source_file_property(generated ${CMAKE_BINARY_DIR}/made.c GENERATED)
    observe: [generated]
