title: An xcframework comes before the framework beside it
rules: [framework.xcframework]
tree: {a/Zed.xcframework/: , a/Zed.framework/: , a/Why.framework/: , b/Why.xcframework/: }
cache: {CMAKE_FIND_FRAMEWORK: FIRST, CMAKE_FRAMEWORK_PATH: [$ROOT/a, $ROOT/b]}
steps:
  - find_library: BESIDE Zed
  - find_library: LATER Why
    expect: {LATER: $ROOT/a/Why.framework}
