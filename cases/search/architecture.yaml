title: The architecture's subdirectory comes first for headers and libraries, not programs
rules: [search.architecture]
tree:
  a/include/zed.h:
  a/include/z80-none/zed.h:
  a/lib/$SHARED(zed):
  a/lib/z80-none/$SHARED(zed):
  a/bin/$EXE(zed):
  a/bin/z80-none/$EXE(zed):
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - code: set(CMAKE_LIBRARY_ARCHITECTURE z80-none)
  - find_path: HEADERS zed.h
    order: [$ROOT/a/include/z80-none, $ROOT/a/include]
  - find_library: LIBRARY zed
    order: [$ROOT/a/lib/z80-none/$SHARED(zed), $ROOT/a/lib/$SHARED(zed)]
  - find_program: PROGRAM zed
    order: [$ROOT/a/bin/$EXE(zed)]
