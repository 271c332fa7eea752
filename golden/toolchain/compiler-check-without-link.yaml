format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: NAME=CMAKE_TRY_COMPILE_TARGET_TYPE, VALUE=STATIC_LIBRARY
    case: ec9ff6b7d49d7afc
    step 1:
      CMAKE_C_IMPLICIT_LINK_DIRECTORIES: ""
      ZED: $ROOT/a/lib/libzed.a
      ZED (cache): FILEPATH=$ROOT/a/lib/libzed.a (Path to a library.)
    step 2:
      KNOWS_POINTERS: 1
    run:
      result: success
  - row: NAME=CMAKE_C_COMPILER_WORKS, VALUE=TRUE
    case: 1b6ad36c584a6bf7
    step 1:
      CMAKE_C_IMPLICIT_LINK_DIRECTORIES: ""
      ZED: $ROOT/a/lib/libzed.a
      ZED (cache): FILEPATH=$ROOT/a/lib/libzed.a (Path to a library.)
    step 2:
      KNOWS_POINTERS: 0
    run:
      result: success
