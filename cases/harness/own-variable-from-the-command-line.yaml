title: One of CMake's own variables is observed without the help that newer releases give it
rules: [harness.own-variables]
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_FIND_ROOT_PATH_MODE_INCLUDE:STRING: NEVER
  ZED: 1
steps:
  - code: list(APPEND CMAKE_PREFIX_PATH $ROOT/b)
    observe: [CMAKE_FIND_ROOT_PATH_MODE_INCLUDE, ZED]
    expect: {CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]}
