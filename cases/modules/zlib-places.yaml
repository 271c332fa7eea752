title: FindZLIB looks below Program Files, and takes the first directory that has any name
rules: [modules.zlib]
platforms: [linux]
env: {ProgramFiles: $ROOT/wide, ProgramFiles(x86): $ROOT/narrow}
cache: {CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]}
tree:
  narrow/zlib/include/zlib.h:
  wide/zlib/lib/libzlibd.so:
  a/lib/libzlib.so:
  b/lib/libz.so:
steps:
  - find_package: ZLIB QUIET
