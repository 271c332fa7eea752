title: The prefix / contributes its subdirectories but not itself
rules: [find_path.prefix-layout]
tree: {root/include/zed.h: , root/zed.h: }
cache: {CMAKE_PREFIX_PATH: /, CMAKE_FIND_ROOT_PATH: $ROOT/root}
steps:
  - find_path: ZED zed.h NO_CMAKE_SYSTEM_PATH ONLY_CMAKE_FIND_ROOT_PATH
    order: [$ROOT/root/include]
