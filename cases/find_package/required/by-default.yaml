title: CMAKE_FIND_REQUIRED makes a call REQUIRED, but not the calls of the package's files
rules: [find_package.find-required, find_package.find-required-not-nested]
tree:
  a/YakConfig.cmake: |
    set(SEEN "required=${Yak_FIND_REQUIRED} default=${CMAKE_FIND_REQUIRED}")
    find_package(Nope QUIET)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: set(CMAKE_FIND_REQUIRED ON)
  - find_package: Yak
    observe: [SEEN, CMAKE_FIND_REQUIRED]
  - find_package: Zed QUIET
    fails: ">=4.1"
