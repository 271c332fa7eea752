title: The default steps are searched in their documented order
rules: [search.steps]
matrix:
  - {CMD: find_path, NAME: zed.h, FILE: zed.h}
  - {CMD: find_file, NAME: zed.h, FILE: zed.h}
  - {CMD: find_library, NAME: zed, FILE: $SHARED(zed)}
  - {CMD: find_program, NAME: zed, FILE: $EXE(zed)}
tree:
  variable/$FILE:
  environment/$FILE:
  hint/$FILE:
  path/$FILE:
  system/$FILE:
  guess/$FILE:
cache: {CMAKE_PREFIX_PATH: $ROOT/variable}
env: {CMAKE_PREFIX_PATH: $ROOT/environment, PATH: $ROOT/path}
steps:
  - code: set(CMAKE_SYSTEM_PREFIX_PATH $ROOT/system)
  - $CMD: ZED $NAME PATHS $ROOT/guess HINTS $ROOT/hint
    order: true
