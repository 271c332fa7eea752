title: What is below a root stays where it is, and later the root itself does too
rules: [root-path.already-inside]
tree: {root/sub/zed.h: , root/zed.h: , rooted/zed.h: }
cache: {CMAKE_FIND_ROOT_PATH: $ROOT/root, CMAKE_FIND_ROOT_PATH_MODE_INCLUDE: ONLY}
steps:
  - find_path: BELOW zed.h PATHS $ROOT/root/sub NO_DEFAULT_PATH
    expect: {BELOW: $ROOT/root/sub}
  - find_path: SIMILAR_NAME zed.h PATHS $ROOT/rooted NO_DEFAULT_PATH
    expect: {SIMILAR_NAME: SIMILAR_NAME-NOTFOUND}
  - find_path: ITSELF zed.h PATHS $ROOT/root NO_DEFAULT_PATH
