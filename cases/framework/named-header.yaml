title: A header named after its framework leads to the framework
rules: [framework.named-header]
tree: {a/Zed.framework/Headers/zed.h: , a/Zed.framework/Headers/sub/why.h: , a/Zed.framework/PrivateHeaders/own.h: , a/Other.framework/Headers/Zed/zed.h: }
cache: {CMAKE_FIND_FRAMEWORK: FIRST, CMAKE_FRAMEWORK_PATH: $ROOT/a}
steps:
  - find_path: A_PATH Zed/zed.h
    expect: {A_PATH: $ROOT/a/Zed.framework}
  - find_file: A_FILE Zed/zed.h
    expect: {A_FILE: $ROOT/a/Zed.framework/Headers/zed.h}
  - find_path: NESTED Zed/sub/why.h
    expect: {NESTED: $ROOT/a/Zed.framework}
  - find_path: PRIVATE Zed/own.h
    expect: {PRIVATE: PRIVATE-NOTFOUND}
