format: 2
recorded:
  windows wine: 3.6-4.5 3.25.0 every-patch
matrix:
  - row: ID=MSVC, VERSION=19.33.31630.0, SYSTEM=Windows, CPU=x64, SIZE=8, SEEN=wide
    case: 898d9aa39e834c3b
    step 1:
      CMAKE_SIZEOF_VOID_P: 8
    step 2:
      HEADERS: $ROOT/wide/Acme
      HEADERS (cache): PATH=$ROOT/wide/Acme (Path to a file.)
      HEADERS (order): [$ROOT/wide/Acme]
    step 3:
      ZED:
        3.6-3.28 3.25.0: $ROOT/a/lib/zed.lib
        3.29-4.5: $ROOT/a/lib/zed.dll.lib
      ZED (cache):
        3.6-3.28 3.25.0: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
        3.29-4.5: FILEPATH=$ROOT/a/lib/zed.dll.lib (Path to a library.)
      ZED (order):
        3.6-3.28: [$ROOT/a/lib/zed.lib]
        3.25.0: [$ROOT/a/lib/zed.lib, $ROOT/a/lib/libzed.a]
        3.29-4.5: [$ROOT/a/lib/zed.dll.lib, $ROOT/a/lib/zed.lib, $ROOT/a/lib/libzed.a]
    step 4:
      Zed (order): [$ROOT/wide/Zed/cmake/ZedConfig.cmake, $ROOT/narrow/Zed/cmake/ZedConfig.cmake]
      Zed_CONFIG: $ROOT/wide/Zed/cmake/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS: $ROOT/wide/Zed/cmake/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS: unknown
      Zed_DIR: $ROOT/wide/Zed/cmake
      Zed_DIR (cache): PATH=$ROOT/wide/Zed/cmake (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION_COUNT: 0
      Zed_VERSION_MAJOR: 0
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    step 5:
      Why_CONFIG: $ROOT/why/WhyConfig.cmake
      Why_CONSIDERED_CONFIGS: $ROOT/why/WhyConfig.cmake
      Why_CONSIDERED_VERSIONS: unknown
      Why_DIR: $ROOT/why
      Why_DIR (cache): PATH=$ROOT/why (The directory containing a CMake configuration file for Why.)
      Why_FOUND: 1
      Why_VERSION_COUNT: 0
      Why_VERSION_MAJOR: 0
      Why_VERSION_MINOR: 0
      Why_VERSION_PATCH: 0
      Why_VERSION_TWEAK: 0
    run:
      result: success
  - row: ID=MSVC, VERSION=19.33.31630.0, SYSTEM=Windows, CPU=X86, SIZE=4, SEEN=narrow
    case: a4210c4a9287494e
    step 1:
      CMAKE_SIZEOF_VOID_P: 4
    step 2:
      HEADERS: $ROOT/narrow/Acme
      HEADERS (cache): PATH=$ROOT/narrow/Acme (Path to a file.)
      HEADERS (order): [$ROOT/narrow/Acme]
    step 3:
      ZED:
        3.6-3.28 3.25.0: $ROOT/a/lib/zed.lib
        3.29-4.5: $ROOT/a/lib/zed.dll.lib
      ZED (cache):
        3.6-3.28 3.25.0: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
        3.29-4.5: FILEPATH=$ROOT/a/lib/zed.dll.lib (Path to a library.)
      ZED (order):
        3.6-3.28: [$ROOT/a/lib/zed.lib]
        3.25.0: [$ROOT/a/lib/zed.lib, $ROOT/a/lib/libzed.a]
        3.29-4.5: [$ROOT/a/lib/zed.dll.lib, $ROOT/a/lib/zed.lib, $ROOT/a/lib/libzed.a]
    step 4:
      Zed (order): [$ROOT/wide/Zed/cmake/ZedConfig.cmake, $ROOT/narrow/Zed/cmake/ZedConfig.cmake]
      Zed_CONFIG: $ROOT/wide/Zed/cmake/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS: $ROOT/wide/Zed/cmake/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS: unknown
      Zed_DIR: $ROOT/wide/Zed/cmake
      Zed_DIR (cache): PATH=$ROOT/wide/Zed/cmake (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION_COUNT: 0
      Zed_VERSION_MAJOR: 0
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    step 5:
      Why_CONFIG: $ROOT/why/WhyConfig.cmake
      Why_CONSIDERED_CONFIGS: $ROOT/why/WhyConfig.cmake
      Why_CONSIDERED_VERSIONS: unknown
      Why_DIR: $ROOT/why
      Why_DIR (cache): PATH=$ROOT/why (The directory containing a CMake configuration file for Why.)
      Why_FOUND: 1
      Why_VERSION_COUNT: 0
      Why_VERSION_MAJOR: 0
      Why_VERSION_MINOR: 0
      Why_VERSION_PATCH: 0
      Why_VERSION_TWEAK: 0
    run:
      result: success
  - row: ID=GNU, VERSION=12.1.0, SYSTEM=MinGW, CPU=, SIZE=8, SEEN=wide
    recorded:
      windows wine: 3.6-4.5 every-patch
    case: 76f094ed00266867
    step 1:
      CMAKE_SIZEOF_VOID_P: 8
    step 2:
      HEADERS: $ROOT/wide/Acme
      HEADERS (cache): PATH=$ROOT/wide/Acme (Path to a file.)
      HEADERS (order): [$ROOT/wide/Acme]
    step 3:
      ZED:
        3.6-3.16: $ROOT/a/lib/libzed.dll
        3.17-4.5: $ROOT/a/lib/libzed.dll.a
      ZED (cache):
        3.6-3.16: FILEPATH=$ROOT/a/lib/libzed.dll (Path to a library.)
        3.17-4.5: FILEPATH=$ROOT/a/lib/libzed.dll.a (Path to a library.)
      ZED (order):
        3.6-3.16:
          - $ROOT/a/lib/libzed.dll
          - $ROOT/a/lib/libzed.dll.a
          - $ROOT/a/lib/libzed.a
          - $ROOT/a/lib/zed.lib
        3.17-4.5: [$ROOT/a/lib/libzed.dll.a, $ROOT/a/lib/libzed.a, $ROOT/a/lib/zed.lib]
    step 4:
      Zed (order): [$ROOT/wide/Zed/cmake/ZedConfig.cmake, $ROOT/narrow/Zed/cmake/ZedConfig.cmake]
      Zed_CONFIG: $ROOT/wide/Zed/cmake/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS: $ROOT/wide/Zed/cmake/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS: unknown
      Zed_DIR: $ROOT/wide/Zed/cmake
      Zed_DIR (cache): PATH=$ROOT/wide/Zed/cmake (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION_COUNT: 0
      Zed_VERSION_MAJOR: 0
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    step 5:
      Why_CONFIG: $ROOT/why/WhyConfig.cmake
      Why_CONSIDERED_CONFIGS: $ROOT/why/WhyConfig.cmake
      Why_CONSIDERED_VERSIONS: unknown
      Why_DIR: $ROOT/why
      Why_DIR (cache): PATH=$ROOT/why (The directory containing a CMake configuration file for Why.)
      Why_FOUND: 1
      Why_VERSION_COUNT: 0
      Why_VERSION_MAJOR: 0
      Why_VERSION_MINOR: 0
      Why_VERSION_PATCH: 0
      Why_VERSION_TWEAK: 0
    run:
      result: success
