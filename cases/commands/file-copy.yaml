title: COPY and INSTALL copy trees, filtered by patterns
rules: [commands.file]
platforms: [linux, macos]
tree:
  s/a.h:
  s/b.c:
  s/sub/c.h:
  s/skip/d.h:
  lib/z.1: "zed"
  lib/z: {link: z.1}
steps:
  - code: |
      file(COPY $ROOT/s DESTINATION $ROOT/one)
      file(GLOB_RECURSE r RELATIVE $ROOT/one $ROOT/one/*)
    observe: [r]
  - code: |
      file(INSTALL $ROOT/s/ DESTINATION $ROOT/two FILES_MATCHING PATTERN *.h REGEX skip$ EXCLUDE)
      file(GLOB_RECURSE r RELATIVE $ROOT/two $ROOT/two/*)
    observe: [r]
  - code: |
      file(COPY $ROOT/lib/z DESTINATION $ROOT/three FOLLOW_SYMLINK_CHAIN)
      file(GLOB r RELATIVE $ROOT/three $ROOT/three/*)
    observe: [r]
    fails: "<3.15"
  - code: file(COPY $ROOT/missing DESTINATION $ROOT/four)
    fails: true
