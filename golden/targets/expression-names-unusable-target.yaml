format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: EXPRESSION=TARGET_FILE_NAME:Zed::headers
    case: 188090c3f4e5d77d
    step 1:
      Zed::headers (TYPE): INTERFACE_LIBRARY
      Zed::tool (TYPE): EXECUTABLE
    step 4:
      Zed::static (IMPORTED_LOCATION): $ROOT/zed
      Zed::static (TYPE): STATIC_LIBRARY
      Zed::tool (IMPORTED_LOCATION): $ROOT/zed
    run:
      diagnostics: [error at step 3]
      result: error
  - row: EXPRESSION=TARGET_FILE:Zed::gone
    case: 2337b6dc8561d3b9
    step 1:
      Zed::headers (TYPE): INTERFACE_LIBRARY
      Zed::tool (TYPE): EXECUTABLE
    step 4:
      Zed::static (IMPORTED_LOCATION): $ROOT/zed
      Zed::static (TYPE): STATIC_LIBRARY
      Zed::tool (IMPORTED_LOCATION): $ROOT/zed
    run:
      diagnostics: [error at step 3]
      result: error
  - row: EXPRESSION=TARGET_FILE:chore
    case: 0a14909464400076
    step 1:
      Zed::headers (TYPE): INTERFACE_LIBRARY
      Zed::tool (TYPE): EXECUTABLE
    step 4:
      Zed::static (IMPORTED_LOCATION): $ROOT/zed
      Zed::static (TYPE): STATIC_LIBRARY
      Zed::tool (IMPORTED_LOCATION): $ROOT/zed
    run:
      diagnostics: [error at step 3]
      result: error
  - row: EXPRESSION=TARGET_LINKER_FILE:Zed::tool
    case: 3aeb5043f7571658
    step 1:
      Zed::headers (TYPE): INTERFACE_LIBRARY
      Zed::tool (TYPE): EXECUTABLE
    step 4:
      Zed::static (IMPORTED_LOCATION): $ROOT/zed
      Zed::static (TYPE): STATIC_LIBRARY
      Zed::tool (IMPORTED_LOCATION): $ROOT/zed
    run:
      diagnostics: [error at step 3]
      result: error
  - row: EXPRESSION=TARGET_SONAME_FILE:Zed::static
    case: 06cac1536b76029b
    step 1:
      Zed::headers (TYPE): INTERFACE_LIBRARY
      Zed::tool (TYPE): EXECUTABLE
    step 4:
      Zed::static (IMPORTED_LOCATION): $ROOT/zed
      Zed::static (TYPE): STATIC_LIBRARY
      Zed::tool (IMPORTED_LOCATION): $ROOT/zed
    run:
      diagnostics: [error at step 3]
      result: error
  - row: EXPRESSION=TARGET_OBJECTS:Zed::headers
    case: 55c4cfb61a98f40f
    step 1:
      Zed::headers (TYPE): INTERFACE_LIBRARY
      Zed::tool (TYPE): EXECUTABLE
    step 4:
      Zed::static (IMPORTED_LOCATION): $ROOT/zed
      Zed::static (TYPE): STATIC_LIBRARY
      Zed::tool (IMPORTED_LOCATION): $ROOT/zed
    run:
      diagnostics: [error at step 3]
      result: error
  - row: EXPRESSION=TARGET_PROPERTY:Zed::gone,TYPE
    case: a00b3d8ce2f9ec17
    step 1:
      Zed::headers (TYPE): INTERFACE_LIBRARY
      Zed::tool (TYPE): EXECUTABLE
    step 4:
      Zed::static (IMPORTED_LOCATION): $ROOT/zed
      Zed::static (TYPE): STATIC_LIBRARY
      Zed::tool (IMPORTED_LOCATION): $ROOT/zed
    run:
      diagnostics: [error at step 3]
      result: error
  - row: EXPRESSION=TARGET_FILE_NAME:Zed::static
    case: 5188214fe8615216
    step 1:
      Zed::headers (TYPE): INTERFACE_LIBRARY
      Zed::tool (TYPE): EXECUTABLE
    step 4:
      Zed::static (IMPORTED_LOCATION): $ROOT/zed
      Zed::static (TYPE): STATIC_LIBRARY
      Zed::tool (IMPORTED_LOCATION): $ROOT/zed
    run:
      result: success
  - row: EXPRESSION=0:$<TARGET_FILE:Zed::gone>
    case: 3907387c2179fc4e
    step 1:
      Zed::headers (TYPE): INTERFACE_LIBRARY
      Zed::tool (TYPE): EXECUTABLE
    step 4:
      Zed::static (IMPORTED_LOCATION): $ROOT/zed
      Zed::static (TYPE): STATIC_LIBRARY
      Zed::tool (IMPORTED_LOCATION): $ROOT/zed
    run:
      result: success
