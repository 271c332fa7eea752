title: CHMOD and the copying commands decide what is a program
rules: [commands.file]
platforms: [linux, macos]
releases: ">=3.29"
tree:
  d/f:
  tool: {executable: true}
steps:
  - code: |
      macro(check path)
        set(r no)
        if(IS_EXECUTABLE $ROOT/${path})
          set(r yes)
        endif()
      endmacro()
      file(CHMOD_RECURSE $ROOT/d FILE_PERMISSIONS OWNER_READ OWNER_EXECUTE)
      check(d/f)
    observe: [r]
  - code: |
      file(CHMOD $ROOT/d/f PERMISSIONS OWNER_READ OWNER_WRITE)
      check(d/f)
    observe: [r]
  - code: |
      file(COPY $ROOT/tool DESTINATION $ROOT/a)
      check(a/tool)
    observe: [r]
  - code: |
      file(INSTALL $ROOT/tool DESTINATION $ROOT/b)
      check(b/tool)
    observe: [r]
  - code: |
      configure_file($ROOT/tool $ROOT/c)
      check(c)
    observe: [r]
  - code: |
      configure_file($ROOT/tool $ROOT/e NO_SOURCE_PERMISSIONS)
      check(e)
    observe: [r]
  - code: file(CHMOD $ROOT/tool PERMISSIONS ALL)
    fails: true
