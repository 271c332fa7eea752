title: SIZE, the hashes, TIMESTAMP and DIFFERENT describe a file
rules: [commands.file]
tree:
  a: "zed"
  b: "zed"
  c: "other"
steps:
  - code: file(SIZE $ROOT/a r)
    observe: [r]
    fails: "<3.14"
  - code: file(SHA256 $ROOT/a r)
    observe: [r]
  - code: file(MD5 $ROOT/missing r)
    observe: [r]
    fails: true
  - code: file(TIMESTAMP $ROOT/missing r)
    observe: [r]
  - code: file(DIFFERENT r FILES $ROOT/a $ROOT/b)
    observe: [r]
  - code: file(DIFFERENT r FILES $ROOT/a $ROOT/c)
    observe: [r]
  - code: |
      file(WRITE relative "")
      file(TIMESTAMP relative r exists)
    observe: [r]
