format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
step 1:
  CMAKE_PROJECT_NAME: Zed
  CMAKE_PROJECT_NAME (cache): STATIC=Zed (Value Computed by CMake)
  PROJECT_IS_TOP_LEVEL:
    3.21-4.5: ON
  PROJECT_NAME: Zed
  SEEN:
    3.6-3.20: Sub $ROOT/sub  Zed
    3.21-4.5: Sub $ROOT/sub OFF Zed
  Sub_BINARY_DIR: $BUILD/sub
  Sub_BINARY_DIR (cache): STATIC=$BUILD/sub (Value Computed by CMake)
  Sub_IS_TOP_LEVEL:
    3.21-4.5: OFF
  Sub_IS_TOP_LEVEL (cache):
    3.21-4.5: STATIC=OFF (Value Computed by CMake)
  Zed_SOURCE_DIR: $SOURCE
  Zed_SOURCE_DIR (cache): STATIC=$SOURCE (Value Computed by CMake)
run:
  result: success
