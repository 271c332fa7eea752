title: A little of every part of the format
minimum: 3.12
matrix: {CMD: [find_path, find_file]}
tree:
  a/include/zed.h:
  a/bin/$EXE(zed):
  a/lib/$SHARED(zed):
  a/lib64: {link: lib}
  b/include/zed.h:
  b/lib/cmake/Zed:
    package: Zed
    version: 1.2
    compatibility: same-major
    config: |
      add_library(Zed::zed INTERFACE IMPORTED)
      set_property(TARGET Zed::zed PROPERTY INTERFACE_INCLUDE_DIRECTORIES $ROOT/b/include)
      set_property(TARGET Zed::zed PROPERTY INTERFACE_PRECOMPILE_HEADERS zed.h)
  c/Two-1: {package: Two}
  c/Two-2: {package: Two}
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c]
env: {ZED_HINT: $ROOT/a}
packages: {user: {Gone: [$ROOT/gone]}}
steps:
  - $CMD: ZED zed.h  # a comment
    order: true
  - find_package: Zed 1.1
    expect: {Zed_VERSION: 1.2}
  - find_package: Two
  - find_package: Gone CONFIG
  - configure: {remove: [a/include]}
  - code: message(SEND_ERROR no)
    observe: [ZED, "ENV{ZED_HINT}"]
    fails: true
