title: Releases before 3.9 do not know their host when PATH lacks uname
rules: [platform.unknown-host]
platforms: [linux]
env: {PATH: [$ROOT/bin]}
cache: {CMAKE_FIND_ROOT_PATH: $ROOT/r, CMAKE_FIND_ROOT_PATH_MODE_INCLUDE: ONLY}
tree: {r/usr/include/zed.h: }
steps:
  - find_path: ZED zed.h
    observe: [UNIX, CMAKE_HOST_UNIX]
