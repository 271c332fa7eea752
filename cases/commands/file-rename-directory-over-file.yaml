title: RENAME lets a directory replace a file on Windows alone
rules: [commands.file]
tree:
  directory/inside:
  file:
steps:
  - code: |
      file(RENAME $ROOT/directory $ROOT/file)
      file(GLOB_RECURSE left RELATIVE $ROOT $ROOT/*)
    observe: [left]
    fails: maybe
