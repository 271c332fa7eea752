title: CREATE_LINK and READ_SYMLINK make and read links
rules: [commands.file]
platforms: [linux, macos]
tree:
  f: "zed"
steps:
  - code: file(CREATE_LINK f $ROOT/soft SYMBOLIC RESULT r)
    observe: [r]
    fails: "<3.14"
  - code: file(READ_SYMLINK $ROOT/soft r)
    observe: [r]
    fails: "<3.14"
  - code: |
      file(CREATE_LINK $ROOT/f $ROOT/hard)
      file(READ $ROOT/hard r)
    releases: ">=3.14"
    observe: [r]
  - code: file(CREATE_LINK $ROOT/missing $ROOT/x)
    fails: true
  - code: file(READ_SYMLINK $ROOT/f r)
    observe: [r]
    fails: true
  - code: file(READ_SYMLINK $ROOT/soft target RESULT r)
    observe: [r]
    fails: "<4.4"
