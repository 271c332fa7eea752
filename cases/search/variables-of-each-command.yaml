title: Each command reads its own variables, in the cache, the environment and the platform
rules: [search.cmake-variables, search.cmake-environment, search.platform-variables, framework.paths]
matrix:
  - {CMD: find_file, NAME: zed.h, FILE: zed.h, OWN: INCLUDE, APPLE: FRAMEWORK, OTHER: LIBRARY}
  - {CMD: find_library, NAME: zed, FILE: $SHARED(zed), OWN: LIBRARY, APPLE: FRAMEWORK, OTHER: APPBUNDLE}
  - {CMD: find_program, NAME: zed, FILE: $EXE(zed), OWN: PROGRAM, APPLE: APPBUNDLE, OTHER: FRAMEWORK}
tree:
  cache/prefix/$FILE:
  cache/own/$FILE:
  cache/apple/$FILE:
  env/prefix/$FILE:
  env/second/$FILE:
  env/own/$FILE:
  env/apple/$FILE:
  system/prefix/$FILE:
  system/own/$FILE:
  system/apple/$FILE:
  other/$FILE:
cache:
  CMAKE_PREFIX_PATH: $ROOT/cache/prefix
  CMAKE_$OWN_PATH: $ROOT/cache/own
  CMAKE_$APPLE_PATH: $ROOT/cache/apple
  CMAKE_$OTHER_PATH: $ROOT/other
env:
  CMAKE_PREFIX_PATH: [$ROOT/env/prefix, $ROOT/env/second]
  CMAKE_$OWN_PATH: $ROOT/env/own
  CMAKE_$APPLE_PATH: $ROOT/env/apple
  CMAKE_$OTHER_PATH: $ROOT/other
steps:
  - code: |
      set(CMAKE_SYSTEM_PREFIX_PATH $ROOT/system/prefix)
      set(CMAKE_SYSTEM_$OWN_PATH $ROOT/system/own)
      set(CMAKE_SYSTEM_$APPLE_PATH $ROOT/system/apple)
      set(CMAKE_SYSTEM_$OTHER_PATH $ROOT/other)
  - $CMD: ZED $NAME
    order: true
