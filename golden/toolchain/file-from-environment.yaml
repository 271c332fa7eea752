format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
step 1:
  CMAKE_SYSTEM_NAME:
    linux 3.6-3.20: Linux
    3.21-4.5: Generic
    macos 3.6-3.20: Darwin
    windows 3.6-3.20: Windows
  CMAKE_SYSTEM_NAME (cache):
    macos: UNINITIALIZED=Darwin
  CMAKE_TOOLCHAIN_FILE:
    3.21-4.5: $ROOT/zed.cmake
  CMAKE_TOOLCHAIN_FILE (cache):
    3.21-4.5: FILEPATH=$ROOT/zed.cmake (The CMake toolchain file)
run:
  result: success
