title: CMAKE_FIND_FRAMEWORK orders a whole pass over frameworks against one over plain files
rules: [framework.modes, framework.whole-pass, framework.library, framework.named-header]
platforms: [linux, macos]
matrix: {MODE: [FIRST, LAST, ONLY, NEVER]}
tree:
  a/Zed/zed.h:
  a/libZed.so:
  b/Zed.framework/Headers/zed.h:
  b/Why.framework/Headers/why.h:
  c/Zed/zed.h:
  c/libPlain.so:
  c/plain.h:
cache: {CMAKE_FIND_FRAMEWORK: $MODE, CMAKE_FRAMEWORK_PATH: [$ROOT/a, $ROOT/b, $ROOT/c]}
steps:
  - find_file: HEADER Zed/zed.h
    order: true
  - find_library: BOTH_KINDS Zed
  - find_library: FRAMEWORK_ALONE Why
  - find_library: PLAIN_ALONE Plain
