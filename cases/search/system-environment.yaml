title: INCLUDE and LIB come before PATH, and neither supplies programs
rules: [search.system-environment]
tree:
  headers/zed.h:
  headers/$SHARED(zed):
  headers/$EXE(zed):
  libraries/zed.h:
  libraries/$SHARED(zed):
  libraries/$EXE(zed):
  path/zed.h:
  path/$SHARED(zed):
  path/$EXE(zed):
env: {INCLUDE: $ROOT/headers, LIB: $ROOT/libraries, PATH: $ROOT/path}
steps:
  - find_path: HEADERS zed.h
    order: [$ROOT/headers, $ROOT/path]
  - find_library: LIBRARY zed
    order: [$ROOT/libraries/$SHARED(zed), $ROOT/path/$SHARED(zed)]
  - find_program: PROGRAM zed
    order: [$ROOT/path/$EXE(zed)]
