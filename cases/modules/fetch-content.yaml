title: FetchContent takes sources that are already there, or unpacks and patches them
rules: [modules.fetch-content]
platforms: [linux]
releases: ">=3.14"
minimum: $MINIMUM
matrix: {MINIMUM: ["3.14", "3.30"]}
needs: [modules, compiler]
tree:
  zed/CMakeLists.txt: set_property(GLOBAL APPEND PROPERTY ADDED ${CMAKE_CURRENT_SOURCE_DIR})
  zed/include/zed.h:
steps:
  - code: |
      if(POLICY CMP0135)
        cmake_policy(SET CMP0135 NEW)
      endif()
      include(FetchContent)
      FetchContent_Declare(zed SOURCE_DIR $ROOT/zed)
      execute_process(COMMAND tar -cf yak.tar zed WORKING_DIRECTORY $ROOT)
      FetchContent_Declare(yak URL $ROOT/yak.tar PATCH_COMMAND touch include/yak.h)
      FetchContent_MakeAvailable(zed yak)
      get_property(ADDED GLOBAL PROPERTY ADDED)
    expect: {ADDED: [$ROOT/zed, $BUILD/_deps/yak-src]}
  - find_path: YAK yak.h HINTS ${zed_SOURCE_DIR}/include ${yak_SOURCE_DIR}/include
    expect: {YAK: $BUILD/_deps/yak-src/include}
