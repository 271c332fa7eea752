title: Generating fails if an expression names a missing target, or asks for a file that a target cannot have
rules: [targets.expressions-verified]
matrix:
  EXPRESSION:
    - TARGET_FILE_NAME:Zed::headers
    - TARGET_FILE:Zed::gone
    - TARGET_FILE:chore
    - TARGET_LINKER_FILE:Zed::tool
    - TARGET_SONAME_FILE:Zed::static
    - TARGET_OBJECTS:Zed::headers
    - TARGET_PROPERTY:Zed::gone,TYPE
    - TARGET_FILE_NAME:Zed::static
    - 0:$<TARGET_FILE:Zed::gone>
steps:
  - code: |
      add_library(Zed::headers INTERFACE IMPORTED)
      add_executable(Zed::tool IMPORTED)
      add_custom_target(chore)
  - code: file(GENERATE OUTPUT "${CMAKE_BINARY_DIR}/skipped" CONTENT "$<$EXPRESSION>" CONDITION 0)
  - code: file(GENERATE OUTPUT "${CMAKE_BINARY_DIR}/written" CONTENT "$<$EXPRESSION>")
    fails: maybe
  - code: |
      add_library(Zed::static STATIC IMPORTED)
      set_target_properties(Zed::static Zed::tool PROPERTIES IMPORTED_LOCATION $ROOT/zed)
