title: Tests for permissions
rules: [language.if-permissions]
platforms: [linux, macos]
tree:
  plain:
  program: {executable: true}
steps:
  - code: |
      if(IS_READABLE $ROOT/plain)
        list(APPEND R 1)
      endif()
      if(IS_WRITABLE $ROOT/nowhere)
        list(APPEND R 2)
      endif()
      if(IS_EXECUTABLE $ROOT/plain)
        list(APPEND R 3)
      endif()
      if(IS_EXECUTABLE $ROOT/program)
        list(APPEND R 4)
      endif()
    observe: [R]
    fails: "<3.29"
