title: Tests for files, commands, policies, variables and tests
rules: [language.if-existence]
platforms: [linux, macos]
env: {ZED: ""}
tree:
  d/f:
  dangling: {link: nowhere}
steps:
  - code: |
      if(EXISTS $ROOT/d/f)
        list(APPEND R 1)
      endif()
      if(EXISTS $ROOT/dangling)
        list(APPEND R 2)
      endif()
      if(IS_SYMLINK $ROOT/dangling)
        list(APPEND R 3)
      endif()
      if(IS_DIRECTORY $ROOT/d/)
        list(APPEND R 4)
      endif()
      if(IS_DIRECTORY $ROOT/d/f)
        list(APPEND R 5)
      endif()
      if(IS_ABSOLUTE ~/x)
        list(APPEND R 6)
      endif()
      if(IS_ABSOLUTE c:/x)
        list(APPEND R 7)
      endif()
      if(COMMAND ENDIF)
        list(APPEND R 8)
      endif()
      if(COMMAND zed)
        list(APPEND R 9)
      endif()
      if(POLICY CMP0074)
        list(APPEND R 10)
      endif()
      if(DEFINED ENV{ZED})
        list(APPEND R 11)
      endif()
      if(TEST zed)
        list(APPEND R 12)
      endif()
      if($ROOT/d/f IS_NEWER_THAN $ROOT/nowhere)
        list(APPEND R 13)
      endif()
      if(EXISTS "")
        list(APPEND R 14)
      endif()
    observe: [R]
