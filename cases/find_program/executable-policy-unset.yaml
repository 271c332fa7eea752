title: With CMP0109 unset, a file that cannot be executed is taken with a warning
rules: [find_program.executable]
platforms: [linux, macos]
minimum: "3.6"
tree: {a/zed: , b/zed: {executable: true}}
steps:
  - find_program: EXECUTABLE zed PATHS $ROOT/b $ROOT/a
    expect: {EXECUTABLE: $ROOT/b/zed}
  - find_program: READABLE zed PATHS $ROOT/a $ROOT/b
    expect: {READABLE: $ROOT/a/zed}
  - code: |
      if(POLICY CMP0109)
        cmake_policy(SET CMP0109 OLD)
      endif()
  - find_program: OLD zed PATHS $ROOT/a $ROOT/b
    expect: {OLD: $ROOT/a/zed}
