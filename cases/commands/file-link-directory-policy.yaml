title: With CMP0205, COPY_ON_ERROR copies a directory's contents
rules: [commands.file]
platforms: [linux, macos]
releases: ">=3.14"
tree:
  d/f:
steps:
  - code: |
      file(CREATE_LINK $ROOT/d $ROOT/new COPY_ON_ERROR)
      file(GLOB r RELATIVE $ROOT $ROOT/new $ROOT/new/*)
    observe: [r]
  - code: |
      cmake_policy(VERSION 3.14)
      file(CREATE_LINK $ROOT/d $ROOT/old COPY_ON_ERROR)
      file(GLOB r RELATIVE $ROOT $ROOT/old $ROOT/old/*)
    observe: [r]
