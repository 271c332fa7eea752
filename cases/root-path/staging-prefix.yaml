title: The staging prefix is searched where it is, even in mode ONLY
rules: [root-path.staging]
tree: {root/: , stage/include/zed.h: , stage/why.h: , host/include/zed.h: }
cache: {CMAKE_FIND_ROOT_PATH: $ROOT/root, CMAKE_FIND_ROOT_PATH_MODE_INCLUDE: ONLY, CMAKE_PREFIX_PATH: [$ROOT/host, $ROOT/stage], CMAKE_STAGING_PREFIX: $ROOT/stage/}
steps:
  - find_path: BELOW zed.h
    expect: {BELOW: $ROOT/stage/include}
  - find_path: ITSELF why.h
