title: The working directory is tried first for names with a slash, and once was for all
rules: [find_program.path-as-name, find_program.working-directory]
minimum: "3.6"
tree: {a/$EXE(zed): , a/sub/$EXE(zed): }
steps:
  - code: |
      if(POLICY CMP0109)
        cmake_policy(SET CMP0109 OLD)
      endif()
      file(WRITE ${CMAKE_BINARY_DIR}/$EXE(zed) "")
      file(WRITE ${CMAKE_BINARY_DIR}/sub/$EXE(zed) "")
      get_filename_component(build ${CMAKE_BINARY_DIR} NAME)
  - find_program: BARE zed PATHS $ROOT/a
  - find_program: NESTED sub/zed PATHS $ROOT/a
  - find_program: DOT ./zed PATHS $ROOT/a
  - find_program: UP ../${build}/sub/../zed NO_DEFAULT_PATH
