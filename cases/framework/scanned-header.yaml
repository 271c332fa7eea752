title: Any header is sought in every framework of a directory
rules: [framework.scanned-header]
tree: {a/Zed.framework/Headers/zed.h: , a/Zed.framework/Headers/sub/why.h: , a/Zed.bundle/Headers/not.h: , a/zed.h: }
cache: {CMAKE_FIND_FRAMEWORK: FIRST, CMAKE_FRAMEWORK_PATH: $ROOT/a}
steps:
  - find_path: A_PATH zed.h
    expect: {A_PATH: $ROOT/a/Zed.framework/Headers}
  - find_file: A_FILE zed.h PATH_SUFFIXES .
    expect: {A_FILE: $ROOT/a/Zed.framework/Headers/zed.h}
  - find_path: NESTED sub/why.h
  - find_path: NO_FRAMEWORK not.h
    expect: {NO_FRAMEWORK: NO_FRAMEWORK-NOTFOUND}
  - find_file: DOT ./zed.h
    expect: {DOT: $ROOT/a/./zed.h}
