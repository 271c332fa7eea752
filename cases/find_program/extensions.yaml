title: Only Windows adds .com and .exe, and no platform a script's extension
rules: [find_program.extensions, find_program.no-extensions]
tree:
  a/zed.com: {executable: true}
  a/zed.exe: {executable: true}
  a/zed: {executable: true}
  a/zed.bat: {executable: true}
  a/zed.exe.exe: {executable: true}
  b/zed.com: {executable: true}
  c/why.exe.com: {executable: true}
  c/why.exe: {executable: true}
steps:
  - find_program: ZED zed PATHS $ROOT/a $ROOT/b
    order: true
  - find_program: SCRIPT zed.bat PATHS $ROOT/a
    expect: {SCRIPT: $ROOT/a/zed.bat}
  - find_program: NOT_DOUBLED zed.exe PATHS $ROOT/a
    expect: {NOT_DOUBLED: $ROOT/a/zed.exe}
  - find_program: OTHER_EXTENSION why.exe PATHS $ROOT/c
