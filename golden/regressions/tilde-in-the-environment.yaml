format: 2
recorded:
  linux native: 3.31-4.1 4.0.0 every-patch
case: 762856bc8e7e68a1
step 2:
  HEADER:
    3.31-4.1: $ROOT/me/a
    4.0.0: $BUILD/~/a
  HEADER (cache):
    3.31-4.1: PATH=$ROOT/me/a (Path to a file.)
    4.0.0: PATH=$BUILD/~/a (Path to a file.)
step 3:
  PROGRAM:
    3.31-4.1: $ROOT/me/a/zed
    4.0.0: $BUILD/~/a/zed
  PROGRAM (cache):
    3.31-4.1: FILEPATH=$ROOT/me/a/zed (Path to a program.)
    4.0.0: FILEPATH=$BUILD/~/a/zed (Path to a program.)
step 4:
  HINTED:
    3.31-4.1: $ROOT/me/a/zed.h
    4.0.0: $BUILD/~/a/zed.h
  HINTED (cache):
    3.31-4.1: FILEPATH=$ROOT/me/a/zed.h (Path to a file.)
    4.0.0: FILEPATH=$BUILD/~/a/zed.h (Path to a file.)
step 5:
  Zed_CONFIG:
    3.31-4.1: $ROOT/me/a/ZedConfig.cmake
    4.0.0: $BUILD/~/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.31-4.1: $ROOT/me/a/ZedConfig.cmake
    4.0.0: $BUILD/~/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR:
    3.31-4.1: $ROOT/me/a
    4.0.0: $BUILD/~/a
  Zed_DIR (cache):
    3.31-4.1: PATH=$ROOT/me/a (The directory containing a CMake configuration file for Zed.)
    4.0.0: PATH=$BUILD/~/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 6:
  AS_PROGRAM: $ROOT/me/a/zed
  BY_NAME: $ROOT/me/a/zed
  BY_NAME (cache): FILEPATH=$ROOT/me/a/zed (Path to a program.)
  Yak_CONFIG: $ROOT/me/a/ZedConfig.cmake
run:
  result: success
