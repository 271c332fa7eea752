format: 2
recorded:
  linux native: 3.7-4.5 3.19 every-patch
matrix:
  - row: ID=AppleClang, CLAIM=-D__apple_build_version__=14000029
    case: 0fecab59b0af6a77
    step 1:
      CMAKE_C_COMPILER_ABI: ""
      CMAKE_C_COMPILER_FRONTEND_VARIANT:
        3.15-3.25: ""
        3.26-4.5: GNU
      CMAKE_C_COMPILER_ID: AppleClang
      CMAKE_C_OUTPUT_EXTENSION: .o
      CMAKE_C_PLATFORM_ID: Darwin
      CMAKE_FIND_LIBRARY_SUFFIXES: .tbd;.dylib;.so;.a
      CMAKE_SIZEOF_VOID_P: 8
      RELEASE_FLAGS: -O3 -DNDEBUG
      SDK_IS_IMPLICIT: TRUE
    step 2:
      ZED: $ROOT/MacOSX.sdk/usr/lib/libzed.tbd
      ZED (cache): FILEPATH=$ROOT/MacOSX.sdk/usr/lib/libzed.tbd (Path to a library.)
      ZED (order):
        - $ROOT/MacOSX.sdk/usr/lib/libzed.tbd
        - $ROOT/MacOSX.sdk/usr/lib/libzed.dylib
        - $ROOT/MacOSX.sdk/usr/lib/libzed.a
    step 3:
      WHY: $ROOT/MacOSX.sdk/System/Library/Frameworks/Why.framework
      WHY (cache): FILEPATH=$ROOT/MacOSX.sdk/System/Library/Frameworks/Why.framework (Path to a library.)
    step 4:
      HEADERS: $ROOT/MacOSX.sdk/usr/include
      HEADERS (cache): PATH=$ROOT/MacOSX.sdk/usr/include (Path to a file.)
    step 5:
      FOR_ARM: FALSE
      FOR_ARM (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
      IN_SDK: TRUE
      IN_SDK (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
    run:
      result: success
  - row: ID=Clang, CLAIM=
    case: cf4d0c8d77adc4fb
    step 1:
      CMAKE_C_COMPILER_ABI: ""
      CMAKE_C_COMPILER_FRONTEND_VARIANT:
        3.15-4.5: GNU
      CMAKE_C_COMPILER_ID: Clang
      CMAKE_C_OUTPUT_EXTENSION: .o
      CMAKE_C_PLATFORM_ID: Darwin
      CMAKE_FIND_LIBRARY_SUFFIXES: .tbd;.dylib;.so;.a
      CMAKE_SIZEOF_VOID_P: 8
      RELEASE_FLAGS: -O3 -DNDEBUG
      SDK_IS_IMPLICIT: TRUE
    step 2:
      ZED: $ROOT/MacOSX.sdk/usr/lib/libzed.tbd
      ZED (cache): FILEPATH=$ROOT/MacOSX.sdk/usr/lib/libzed.tbd (Path to a library.)
      ZED (order):
        - $ROOT/MacOSX.sdk/usr/lib/libzed.tbd
        - $ROOT/MacOSX.sdk/usr/lib/libzed.dylib
        - $ROOT/MacOSX.sdk/usr/lib/libzed.a
    step 3:
      WHY: $ROOT/MacOSX.sdk/System/Library/Frameworks/Why.framework
      WHY (cache): FILEPATH=$ROOT/MacOSX.sdk/System/Library/Frameworks/Why.framework (Path to a library.)
    step 4:
      HEADERS: $ROOT/MacOSX.sdk/usr/include
      HEADERS (cache): PATH=$ROOT/MacOSX.sdk/usr/include (Path to a file.)
    step 5:
      FOR_ARM: FALSE
      FOR_ARM (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
      IN_SDK: TRUE
      IN_SDK (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
    run:
      result: success
