format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
matrix:
  - row: MODE=FIRST
    case: 14ad016ef32afceb
    step 1:
      HEADER: $ROOT/b/Zed.framework/Headers/zed.h
      HEADER (cache): FILEPATH=$ROOT/b/Zed.framework/Headers/zed.h (Path to a file.)
      HEADER (order): [$ROOT/b/Zed.framework/Headers/zed.h, $ROOT/a/Zed/zed.h, $ROOT/c/Zed/zed.h]
    step 2:
      BOTH_KINDS: $ROOT/b/Zed.framework
      BOTH_KINDS (cache): FILEPATH=$ROOT/b/Zed.framework (Path to a library.)
    step 3:
      FRAMEWORK_ALONE: $ROOT/b/Why.framework
      FRAMEWORK_ALONE (cache): FILEPATH=$ROOT/b/Why.framework (Path to a library.)
    step 4:
      PLAIN_ALONE: $ROOT/c/libPlain.so
      PLAIN_ALONE (cache): FILEPATH=$ROOT/c/libPlain.so (Path to a library.)
    run:
      result: success
  - row: MODE=LAST
    case: ed40c05965df00e2
    step 1:
      HEADER: $ROOT/a/Zed/zed.h
      HEADER (cache): FILEPATH=$ROOT/a/Zed/zed.h (Path to a file.)
      HEADER (order): [$ROOT/a/Zed/zed.h, $ROOT/c/Zed/zed.h, $ROOT/b/Zed.framework/Headers/zed.h]
    step 2:
      BOTH_KINDS: $ROOT/a/libZed.so
      BOTH_KINDS (cache): FILEPATH=$ROOT/a/libZed.so (Path to a library.)
    step 3:
      FRAMEWORK_ALONE: $ROOT/b/Why.framework
      FRAMEWORK_ALONE (cache): FILEPATH=$ROOT/b/Why.framework (Path to a library.)
    step 4:
      PLAIN_ALONE: $ROOT/c/libPlain.so
      PLAIN_ALONE (cache): FILEPATH=$ROOT/c/libPlain.so (Path to a library.)
    run:
      result: success
  - row: MODE=ONLY
    case: d79e8b3f41a58047
    step 1:
      HEADER: $ROOT/b/Zed.framework/Headers/zed.h
      HEADER (cache): FILEPATH=$ROOT/b/Zed.framework/Headers/zed.h (Path to a file.)
      HEADER (order): [$ROOT/b/Zed.framework/Headers/zed.h]
    step 2:
      BOTH_KINDS: $ROOT/b/Zed.framework
      BOTH_KINDS (cache): FILEPATH=$ROOT/b/Zed.framework (Path to a library.)
    step 3:
      FRAMEWORK_ALONE: $ROOT/b/Why.framework
      FRAMEWORK_ALONE (cache): FILEPATH=$ROOT/b/Why.framework (Path to a library.)
    step 4:
      PLAIN_ALONE: PLAIN_ALONE-NOTFOUND
      PLAIN_ALONE (cache): FILEPATH=PLAIN_ALONE-NOTFOUND (Path to a library.)
    run:
      result: success
  - row: MODE=NEVER
    case: f89f43053a735016
    step 1:
      HEADER: $ROOT/a/Zed/zed.h
      HEADER (cache): FILEPATH=$ROOT/a/Zed/zed.h (Path to a file.)
      HEADER (order): [$ROOT/a/Zed/zed.h, $ROOT/c/Zed/zed.h]
    step 2:
      BOTH_KINDS: $ROOT/a/libZed.so
      BOTH_KINDS (cache): FILEPATH=$ROOT/a/libZed.so (Path to a library.)
    step 3:
      FRAMEWORK_ALONE: FRAMEWORK_ALONE-NOTFOUND
      FRAMEWORK_ALONE (cache): FILEPATH=FRAMEWORK_ALONE-NOTFOUND (Path to a library.)
    step 4:
      PLAIN_ALONE: $ROOT/c/libPlain.so
      PLAIN_ALONE (cache): FILEPATH=$ROOT/c/libPlain.so (Path to a library.)
    run:
      result: success
