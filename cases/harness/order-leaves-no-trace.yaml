title: After an order is recorded, the same search gives the same answer again
rules: [harness.order]
tree:
  a/include/zed.h:
  b/include/zed.h:
  a/lib/$STATIC(zed):
  b/lib/$STATIC(zed):
  a/cmake: {package: Zed}
  b/cmake: {package: Zed}
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
steps:
  - find_path: HEADER zed.h DOC mine
    order: [$ROOT/a/include, $ROOT/b/include]
  - find_library: LIBRARY zed
    order: [$ROOT/a/lib/$STATIC(zed), $ROOT/b/lib/$STATIC(zed)]
  - find_package: Zed CONFIG REQUIRED
    order: [$ROOT/a/cmake, $ROOT/b/cmake]
  - find_library: AGAIN zed
    expect:
      AGAIN: $ROOT/a/lib/$STATIC(zed)
      HEADER: $ROOT/a/include
      Zed_DIR: $ROOT/a/cmake
