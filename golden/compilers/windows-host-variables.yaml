format: 2
recorded:
  windows wine: 4.5
matrix:
  - row: ID=MSVC, VERSION=19.33.31630.0, SYSTEM=Windows, CPU=x64, SIZE=8
    case: 9ee7d78db5575d8f
    step 1:
      CMAKE_BUILD_TYPE: Debug
      CMAKE_BUILD_TYPE (cache): "STRING=Debug (Choose the type of build, options are: None Debug Release RelWithDebInfo MinSizeRel ...)"
      CMAKE_CL_64: 1
      CMAKE_INSTALL_PREFIX: $ROOT/wide/cmconform
      CMAKE_INSTALL_PREFIX (cache): PATH=$ROOT/wide/cmconform (Install path prefix, prepended onto install directories.)
      CMAKE_SIZEOF_VOID_P: 8
      MSVC: 1
      MSVC_TOOLSET_VERSION: 143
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
  - row: ID=MSVC, VERSION=19.33.31630.0, SYSTEM=Windows, CPU=X86, SIZE=4
    case: 00df8901274cfdfb
    step 1:
      CMAKE_BUILD_TYPE: Debug
      CMAKE_BUILD_TYPE (cache): "STRING=Debug (Choose the type of build, options are: None Debug Release RelWithDebInfo MinSizeRel ...)"
      CMAKE_CL_64: 0
      CMAKE_INSTALL_PREFIX: $ROOT/narrow/cmconform
      CMAKE_INSTALL_PREFIX (cache): PATH=$ROOT/narrow/cmconform (Install path prefix, prepended onto install directories.)
      CMAKE_SIZEOF_VOID_P: 4
      MSVC: 1
      MSVC_TOOLSET_VERSION: 143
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
  - row: ID=GNU, VERSION=12.1.0, SYSTEM=MinGW, CPU=, SIZE=8
    case: 9e2373f6f0752e6a
    step 1:
      CMAKE_BUILD_TYPE: ""
      CMAKE_BUILD_TYPE (cache): "STRING= (Choose the type of build, options are: None Debug Release RelWithDebInfo MinSizeRel ...)"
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
