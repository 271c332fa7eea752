format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
step 1:
  CMAKE_SYSTEM: Generic
  CMAKE_SYSTEM_PROCESSOR:
    linux, windows: zed
    macos: late
  CMAKE_SYSTEM_VERSION: ""
  CMAKE_TOOLCHAIN_FILE: $SOURCE/toolchain.cmake
  CMAKE_TOOLCHAIN_FILE (cache): FILEPATH=$SOURCE/toolchain.cmake
  READ:
    linux, windows: as ;as Generic
    macos: as Darwin;as Generic
step 3:
  CMAKE_SYSTEM_PROCESSOR:
    linux, windows: zed
    macos: late
  READ:
    linux, windows: "as "
    macos: as Darwin
run:
  result: success
run 2:
  result: success
