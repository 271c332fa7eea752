format: 2
recorded:
  linux native: 3.23 4.5
  macos darwin-target: 3.23 4.5
matrix:
  - row: CMD=find_path
    case: 114bb8bb8ae97a28
    step 1:
      ZED: $ROOT/a/include
      ZED (cache): PATH=$ROOT/a/include (Path to a file.)
      ZED (order): [$ROOT/a/include, $ROOT/b/include]
    step 2:
      Zed::zed (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/b/include
      Zed::zed (TYPE): INTERFACE_LIBRARY
      Zed_CONFIG: $ROOT/b/lib/cmake/Zed/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS: $ROOT/b/lib/cmake/Zed/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS: 1.2
      Zed_DIR: $ROOT/b/lib/cmake/Zed
      Zed_DIR (cache): PATH=$ROOT/b/lib/cmake/Zed (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 1.2
      Zed_VERSION_COUNT: 2
      Zed_VERSION_MAJOR: 1
      Zed_VERSION_MINOR: 2
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    step 3:
      (unspecified):
        3.23: [one of 2 config files, set 69f540da]
      Two_CONFIG:
        3.23: (unspecified)
        4.5: $ROOT/c/Two-2/TwoConfig.cmake
      Two_CONSIDERED_CONFIGS:
        3.23: (unspecified)
        4.5: $ROOT/c/Two-2/TwoConfig.cmake
      Two_CONSIDERED_VERSIONS:
        3.23: (unspecified)
        4.5: unknown
      Two_DIR:
        3.23: (unspecified)
        4.5: $ROOT/c/Two-2
      Two_DIR (cache):
        3.23: (unspecified)
        4.5: PATH=$ROOT/c/Two-2 (The directory containing a CMake configuration file for Two.)
      Two_FOUND: 1
      Two_VERSION_COUNT: 0
      Two_VERSION_MAJOR: 0
      Two_VERSION_MINOR: 0
      Two_VERSION_PATCH: 0
      Two_VERSION_TWEAK: 0
    step 4:
      Gone_CONSIDERED_CONFIGS: ""
      Gone_CONSIDERED_VERSIONS: ""
      Gone_DIR: Gone_DIR-NOTFOUND
      Gone_DIR (cache): PATH=Gone_DIR-NOTFOUND (The directory containing a CMake configuration file for Gone.)
      Gone_FOUND: 0
    step 6:
      ENV{ZED_HINT}: $ROOT/a
      ZED: $ROOT/a/include
      ZED (cache): PATH=$ROOT/a/include (Path to a file.)
    run:
      result: success
    run 2:
      diagnostics: [error at step 6]
      package registry: [removed user Gone $ROOT/gone]
      result: error
  - row: CMD=find_file
    case: 7db70582173750c7
    step 1:
      ZED: $ROOT/a/include/zed.h
      ZED (cache): FILEPATH=$ROOT/a/include/zed.h (Path to a file.)
      ZED (order): [$ROOT/a/include/zed.h, $ROOT/b/include/zed.h]
    step 2:
      Zed::zed (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/b/include
      Zed::zed (TYPE): INTERFACE_LIBRARY
      Zed_CONFIG: $ROOT/b/lib/cmake/Zed/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS: $ROOT/b/lib/cmake/Zed/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS: 1.2
      Zed_DIR: $ROOT/b/lib/cmake/Zed
      Zed_DIR (cache): PATH=$ROOT/b/lib/cmake/Zed (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 1.2
      Zed_VERSION_COUNT: 2
      Zed_VERSION_MAJOR: 1
      Zed_VERSION_MINOR: 2
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    step 3:
      (unspecified):
        3.23: [one of 2 config files, set 69f540da]
      Two_CONFIG:
        3.23: (unspecified)
        4.5: $ROOT/c/Two-2/TwoConfig.cmake
      Two_CONSIDERED_CONFIGS:
        3.23: (unspecified)
        4.5: $ROOT/c/Two-2/TwoConfig.cmake
      Two_CONSIDERED_VERSIONS:
        3.23: (unspecified)
        4.5: unknown
      Two_DIR:
        3.23: (unspecified)
        4.5: $ROOT/c/Two-2
      Two_DIR (cache):
        3.23: (unspecified)
        4.5: PATH=$ROOT/c/Two-2 (The directory containing a CMake configuration file for Two.)
      Two_FOUND: 1
      Two_VERSION_COUNT: 0
      Two_VERSION_MAJOR: 0
      Two_VERSION_MINOR: 0
      Two_VERSION_PATCH: 0
      Two_VERSION_TWEAK: 0
    step 4:
      Gone_CONSIDERED_CONFIGS: ""
      Gone_CONSIDERED_VERSIONS: ""
      Gone_DIR: Gone_DIR-NOTFOUND
      Gone_DIR (cache): PATH=Gone_DIR-NOTFOUND (The directory containing a CMake configuration file for Gone.)
      Gone_FOUND: 0
    step 6:
      ENV{ZED_HINT}: $ROOT/a
      ZED: $ROOT/a/include/zed.h
      ZED (cache): FILEPATH=$ROOT/a/include/zed.h (Path to a file.)
    run:
      result: success
    run 2:
      diagnostics: [error at step 6]
      package registry: [removed user Gone $ROOT/gone]
      result: error
