format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  CMAKE_SYSTEM_NAME:
    3.6-3.20: Linux
    3.21-4.5: Generic
  CMAKE_TOOLCHAIN_FILE:
    3.21-4.5: $ROOT/zed.cmake
  CMAKE_TOOLCHAIN_FILE (cache):
    3.21-4.5: FILEPATH=$ROOT/zed.cmake (The CMake toolchain file)
run:
  result: success
