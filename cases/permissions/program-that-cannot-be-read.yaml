title: A file that can be run but not read is a program only with CMP0109
rules: [find_program.executable]
platforms: [linux, macos]
needs: [unprivileged]
minimum: "3.6"
releases: ">=3.19"
tree: {a/$EXE(zed): , b/$EXE(zed): }
steps:
  - code: file(CHMOD $ROOT/a/zed PERMISSIONS OWNER_EXECUTE)
  - find_program: UNSET zed PATHS $ROOT/a $ROOT/b
    expect: {UNSET: $ROOT/b/zed}
  - code: cmake_policy(SET CMP0109 OLD)
  - find_program: OLD zed PATHS $ROOT/a $ROOT/b
    expect: {OLD: $ROOT/b/zed}
  - code: cmake_policy(SET CMP0109 NEW)
  - find_program: NEW zed PATHS $ROOT/a $ROOT/b
    expect: {NEW: $ROOT/a/zed}
