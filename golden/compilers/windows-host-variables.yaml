format: 2
recorded:
  windows wine: 3.6-4.5 3.21.0 3.21.1 3.21.2 every-patch
matrix:
  - row: ID=MSVC, VERSION=19.33.31630.0, SYSTEM=Windows, CPU=x64, SIZE=8, MSYS=UCRT64
    case: e500742f7820cf1c
    step 1:
      CMAKE_BUILD_TYPE: Debug
      CMAKE_BUILD_TYPE (cache):
        3.6-3.10: "STRING=Debug (Choose the type of build, options are: None(CMAKE_CXX_FLAGS or CMAKE_C_FLAGS used) Debug Release RelWithDebInfo MinSizeRel.)"
        3.11-4.5 3.21.0 3.21.1 3.21.2: "STRING=Debug (Choose the type of build, options are: None Debug Release RelWithDebInfo MinSizeRel ...)"
      CMAKE_CL_64: 1
      CMAKE_INSTALL_PREFIX: $ROOT/wide/cmconform
      CMAKE_INSTALL_PREFIX (cache): PATH=$ROOT/wide/cmconform (Install path prefix, prepended onto install directories.)
      CMAKE_SIZEOF_VOID_P: 8
      MSVC: 1
      MSVC_TOOLSET_VERSION:
        3.12-3.13: 141
        3.14-3.20 3.21.0 3.21.1 3.21.2: 142
        3.21-4.5: 143
      MSVC_VERSION: 1933
    step 2:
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
    run:
      result: success
  - row: ID=MSVC, VERSION=19.33.31630.0, SYSTEM=Windows, CPU=X86, SIZE=4, MSYS=
    case: 70c0e4baf9d7120d
    step 1:
      CMAKE_BUILD_TYPE: Debug
      CMAKE_BUILD_TYPE (cache):
        3.6-3.10: "STRING=Debug (Choose the type of build, options are: None(CMAKE_CXX_FLAGS or CMAKE_C_FLAGS used) Debug Release RelWithDebInfo MinSizeRel.)"
        3.11-4.5 3.21.0 3.21.1 3.21.2: "STRING=Debug (Choose the type of build, options are: None Debug Release RelWithDebInfo MinSizeRel ...)"
      CMAKE_CL_64: 0
      CMAKE_INSTALL_PREFIX: $ROOT/narrow/cmconform
      CMAKE_INSTALL_PREFIX (cache): PATH=$ROOT/narrow/cmconform (Install path prefix, prepended onto install directories.)
      CMAKE_SIZEOF_VOID_P: 4
      MSVC: 1
      MSVC_TOOLSET_VERSION:
        3.12-3.13: 141
        3.14-3.20 3.21.0 3.21.1 3.21.2: 142
        3.21-4.5: 143
      MSVC_VERSION: 1933
    step 2:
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
    run:
      result: success
  - row: ID=GNU, VERSION=12.1.0, SYSTEM=MinGW, CPU=, SIZE=8, MSYS=
    recorded:
      windows wine: 3.6-4.5 every-patch
    case: e5d26ccfc35ef7c0
    step 1:
      CMAKE_BUILD_TYPE: ""
      CMAKE_BUILD_TYPE (cache):
        3.6-3.10: "STRING= (Choose the type of build, options are: None(CMAKE_CXX_FLAGS or CMAKE_C_FLAGS used) Debug Release RelWithDebInfo MinSizeRel.)"
        3.11-4.5: "STRING= (Choose the type of build, options are: None Debug Release RelWithDebInfo MinSizeRel ...)"
      CMAKE_INSTALL_PREFIX: $ROOT/wide/cmconform
      CMAKE_INSTALL_PREFIX (cache): PATH=$ROOT/wide/cmconform (Install path prefix, prepended onto install directories.)
      CMAKE_SIZEOF_VOID_P: 8
      MINGW: 1
    step 2:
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
    run:
      result: success
  - row: ID=GNU, VERSION=12.1.0, SYSTEM=MinGW, CPU=, SIZE=8, MSYS=UCRT64
    recorded:
      windows wine: 3.6-4.5 every-patch
    case: 3c35797ed4ede9c0
    step 1:
      CMAKE_BUILD_TYPE: ""
      CMAKE_BUILD_TYPE (cache):
        3.6-3.10: "STRING= (Choose the type of build, options are: None(CMAKE_CXX_FLAGS or CMAKE_C_FLAGS used) Debug Release RelWithDebInfo MinSizeRel.)"
        3.11-4.5: "STRING= (Choose the type of build, options are: None Debug Release RelWithDebInfo MinSizeRel ...)"
      CMAKE_INSTALL_PREFIX: $ROOT/wide/cmconform
      CMAKE_INSTALL_PREFIX (cache): PATH=$ROOT/wide/cmconform (Install path prefix, prepended onto install directories.)
      CMAKE_SIZEOF_VOID_P: 8
      MINGW: 1
    step 2:
      Zed_CONFIG:
        3.6-3.27: $ROOT/wide/Zed/cmake/ZedConfig.cmake
        3.28-4.5: $ROOT/msys/lib/cmake/Zed/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS:
        3.6-3.27: $ROOT/wide/Zed/cmake/ZedConfig.cmake
        3.28-4.5: $ROOT/msys/lib/cmake/Zed/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS: unknown
      Zed_DIR:
        3.6-3.27: $ROOT/wide/Zed/cmake
        3.28-4.5: $ROOT/msys/lib/cmake/Zed
      Zed_DIR (cache):
        3.6-3.27: PATH=$ROOT/wide/Zed/cmake (The directory containing a CMake configuration file for Zed.)
        3.28-4.5: PATH=$ROOT/msys/lib/cmake/Zed (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION_COUNT: 0
      Zed_VERSION_MAJOR: 0
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    run:
      result: success
