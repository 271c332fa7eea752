format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  CMAKE_SYSTEM: Generic
  CMAKE_SYSTEM_PROCESSOR: zed
  CMAKE_SYSTEM_VERSION: ""
  CMAKE_TOOLCHAIN_FILE: $SOURCE/toolchain.cmake
  CMAKE_TOOLCHAIN_FILE (cache): FILEPATH=$SOURCE/toolchain.cmake (The CMake toolchain file)
  READ: as ;as Generic
step 3:
  CMAKE_SYSTEM_PROCESSOR: zed
  READ: "as "
run:
  result: success
run 2:
  result: success
