format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  linux native ignoring-case: 3.6-4.5
  macos darwin-target: 3.6-4.5 3.19 every-patch
  macos darwin-target ignoring-case: 3.6-4.5
  windows wine: 3.6-4.5 4.1.0
case: 736bcc82f3a26174
step 1:
  A_FILE:
    linux native, macos darwin-target: A_FILE-NOTFOUND
    linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0-4.5 4.1.0: $ROOT/a/include/zed.h
    windows 3.6-3.31: $ROOT/a/Include/zed.h
  A_FILE (cache):
    linux native, macos darwin-target: FILEPATH=A_FILE-NOTFOUND (Path to a file.)
    linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0-4.5 4.1.0: FILEPATH=$ROOT/a/include/zed.h (Path to a file.)
    windows 3.6-3.31: FILEPATH=$ROOT/a/Include/zed.h (Path to a file.)
step 2:
  A_PATH:
    linux native, macos darwin-target: A_PATH-NOTFOUND
    linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0-4.5 4.1.0: $ROOT/a/include
    windows 3.6-3.31: $ROOT/a/Include
  A_PATH (cache):
    linux native, macos darwin-target: PATH=A_PATH-NOTFOUND (Path to a file.)
    linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0-4.5 4.1.0: PATH=$ROOT/a/include (Path to a file.)
    windows 3.6-3.31: PATH=$ROOT/a/Include (Path to a file.)
step 3:
  BY_NAME:
    linux, macos: BY_NAME-NOTFOUND
    windows: $ROOT/a/LIB/Zed.lib
  BY_NAME (cache):
    linux, macos: FILEPATH=BY_NAME-NOTFOUND (Path to a library.)
    windows: FILEPATH=$ROOT/a/LIB/Zed.lib (Path to a library.)
step 4:
  BY_FILE:
    linux native, macos darwin-target: BY_FILE-NOTFOUND
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/lib/libzed.a
    windows: $ROOT/a/LIB/Zed.lib
  BY_FILE (cache):
    linux native, macos darwin-target: FILEPATH=BY_FILE-NOTFOUND (Path to a library.)
    linux native ignoring-case, macos darwin-target ignoring-case: FILEPATH=$ROOT/a/lib/libzed.a (Path to a library.)
    windows: FILEPATH=$ROOT/a/LIB/Zed.lib (Path to a library.)
step 5:
  A_PROGRAM:
    linux native, macos darwin-target: A_PROGRAM-NOTFOUND
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/bin/zed
    windows 3.6-3.12 3.14-4.5 4.1.0: $ROOT/a/Bin/Zed.exe
    windows 3.13: $ROOT/a/Bin/zed.exe
  A_PROGRAM (cache):
    linux native, macos darwin-target: FILEPATH=A_PROGRAM-NOTFOUND (Path to a program.)
    linux native ignoring-case, macos darwin-target ignoring-case: FILEPATH=$ROOT/a/bin/zed (Path to a program.)
    windows 3.6-3.12 3.14-4.5 4.1.0: FILEPATH=$ROOT/a/Bin/Zed.exe (Path to a program.)
    windows 3.13: FILEPATH=$ROOT/a/Bin/zed.exe (Path to a program.)
step 6:
  Zed_CONFIG:
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/A/LIB-ZED/CMake/ZedConfig.cmake
    windows 3.6-3.31: $ROOT/a/lib-zed/CMake/ZedConfig.cmake
    windows 4.0-4.5 4.1.0: $ROOT/a/lib-zed/CMake/ZEDCONFIG.cmake
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: ""
    linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0 4.1.0: $ROOT/A/LIB-ZED/CMake/ZedConfig.cmake
    windows 3.6-3.31: $ROOT/a/lib-zed/CMake/ZedConfig.cmake
    windows 4.1-4.5: $ROOT/a/lib-zed/CMake/ZEDCONFIG.cmake
  Zed_CONSIDERED_VERSIONS:
    linux native, macos darwin-target: ""
    linux native ignoring-case, macos darwin-target ignoring-case, windows: unknown
  Zed_DIR:
    linux native, macos darwin-target: Zed_DIR-NOTFOUND
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/A/LIB-ZED/CMake
    windows: $ROOT/a/lib-zed/CMake
  Zed_DIR (cache):
    linux native, macos darwin-target: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
    linux native ignoring-case, macos darwin-target ignoring-case: PATH=$ROOT/A/LIB-ZED/CMake (The directory containing a CMake configuration file for Zed.)
    windows: PATH=$ROOT/a/lib-zed/CMake (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    linux native, macos darwin-target: 0
    linux native ignoring-case, macos darwin-target ignoring-case, windows: 1
  Zed_VERSION_COUNT:
    linux native ignoring-case, macos darwin-target ignoring-case, windows: 0
  Zed_VERSION_MAJOR:
    linux native ignoring-case, macos darwin-target ignoring-case, windows: 0
  Zed_VERSION_MINOR:
    linux native ignoring-case, macos darwin-target ignoring-case, windows: 0
  Zed_VERSION_PATCH:
    linux native ignoring-case, macos darwin-target ignoring-case, windows: 0
  Zed_VERSION_TWEAK:
    linux native ignoring-case, macos darwin-target ignoring-case, windows: 0
run:
  result: success
