title: The old macros for a source file's dependencies set its property
rules: [modules.file-dependencies]
steps:
  - code: |
      include(MacroAddFileDependencies)
      include(AddFileDependencies)
      macro_add_file_dependencies(zed.c a)
      add_file_dependencies(zed.c b c)
      get_property(DEPENDS SOURCE zed.c PROPERTY OBJECT_DEPENDS)
    expect: {DEPENDS: [a, b, c]}
