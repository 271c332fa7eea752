title: Clang for a Mac finds the text stubs and frameworks of its SDK, and compiles against it
rules: [compilers.apple-clang]
platforms: [linux]
releases: ">=3.7" # 3.6 wants a version in the name of the SDK
needs: [clang]
languages: [C]
matrix:
  - {ID: AppleClang, CLAIM: -D__apple_build_version__=14000029}
  - {ID: Clang, CLAIM: ""}
toolchain: |
  set(CMAKE_SYSTEM_NAME Darwin)
  set(CMAKE_SYSTEM_VERSION 22.0.0)
  set(CMAKE_C_COMPILER $ROOT/bin/clang)
  set(CMAKE_INSTALL_NAME_TOOL $ROOT/bin/clang)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY) # there is no C runtime to link
tree:
  bin/clang:
    executable: true
    content: |
      #!/bin/sh
      exec clang --target=x86_64-apple-macos $CLAIM -w "$@"
  MacOSX.sdk/usr/include/zed.h:
  MacOSX.sdk/usr/lib/libzed.tbd:
  MacOSX.sdk/usr/lib/libzed.dylib:
  MacOSX.sdk/usr/lib/libzed.a:
  MacOSX.sdk/System/Library/Frameworks/Why.framework/Headers/Why.h:
  main.c: |
    #include <zed.h>
    #include <Why/Why.h>
    int oldest[__ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__ == 101400 ? 1 : -1];
  arm.c: |
    #ifndef __arm64__
    #error
    #endif
cache: {CMAKE_OSX_SYSROOT: $ROOT/MacOSX.sdk, CMAKE_OSX_DEPLOYMENT_TARGET: "10.14", CMAKE_OSX_ARCHITECTURES: x86_64}
steps:
  - code: |
      list(FIND CMAKE_C_IMPLICIT_INCLUDE_DIRECTORIES $ROOT/MacOSX.sdk/usr/include at)
      if(at GREATER -1)
        set(SDK_IS_IMPLICIT TRUE)
      endif()
      set(RELEASE_FLAGS "${CMAKE_C_FLAGS_RELEASE}")
    expect: {CMAKE_C_COMPILER_ID: $ID, CMAKE_C_PLATFORM_ID: Darwin, CMAKE_SIZEOF_VOID_P: 8}
    observe: [SDK_IS_IMPLICIT, CMAKE_C_COMPILER_FRONTEND_VARIANT, CMAKE_C_COMPILER_ABI, CMAKE_LIBRARY_ARCHITECTURE,
      CMAKE_FIND_LIBRARY_SUFFIXES, RELEASE_FLAGS, CMAKE_C_OUTPUT_EXTENSION]
  - find_library: ZED zed
    order: true
  - find_library: WHY Why
    expect: {WHY: $ROOT/MacOSX.sdk/System/Library/Frameworks/Why.framework}
  - find_path: HEADERS zed.h
    expect: {HEADERS: $ROOT/MacOSX.sdk/usr/include}
  - code: |
      try_compile(IN_SDK ${CMAKE_BINARY_DIR} $ROOT/main.c)
      try_compile(FOR_ARM ${CMAKE_BINARY_DIR} $ROOT/arm.c)
    expect: {IN_SDK: TRUE, FOR_ARM: FALSE}
