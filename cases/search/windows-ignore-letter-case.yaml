title: An ignored directory must have the letter case in which it is searched
rules: [search.letter-case, search.ignore-spelling]
platforms: [windows]
tree: {One/zed.h: , Two/zed.h: , Three/zed.h: , Four/Include/zed.h: , Five/Include/zed.h: }
cache:
  CMAKE_PREFIX_PATH: [$ROOT/four, $ROOT/Five]
  CMAKE_IGNORE_PATH: [$ROOT/one, $ROOT/Two, $ROOT/three, $ROOT/Five/include]
  CMAKE_IGNORE_PREFIX_PATH: $ROOT/Four
steps:
  - find_path: ZED zed.h PATHS $ROOT/One $ROOT/two $ROOT/three
    order: true
