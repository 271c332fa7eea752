format: 2
recorded:
  linux native: 3.14-4.5 3.19 every-patch
matrix:
  - row: MINIMUM=3.14
    case: ea9938710964e9ec
    step 1:
      ADDED: $ROOT/zed;$BUILD/_deps/yak-src
    step 2:
      YAK: $BUILD/_deps/yak-src/include
      YAK (cache): PATH=$BUILD/_deps/yak-src/include (Path to a file.)
    run:
      result: success
  - row: MINIMUM=3.30
    recorded:
      linux native: 3.30-4.5 every-patch
    case: 2135f701123c6782
    step 1:
      ADDED: $ROOT/zed;$BUILD/_deps/yak-src
    step 2:
      YAK: $BUILD/_deps/yak-src/include
      YAK (cache): PATH=$BUILD/_deps/yak-src/include (Path to a file.)
    run:
      diagnostics: [warning at step 1]
      result: success
