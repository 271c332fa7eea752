title: The checks look for libraries in the directories that they are given
rules: [modules.check-settings]
platforms: [linux]
languages: [C]
tree:
  zed.c: "int zed(void) { return 0; }\n"
steps:
  - code: |
      set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
      try_compile(built ${CMAKE_BINARY_DIR} $ROOT/zed.c COPY_FILE $ROOT/lib/libzed.a)
      unset(CMAKE_TRY_COMPILE_TARGET_TYPE)
      include(CheckLibraryExists)
      check_library_exists(zed zed $ROOT/lib GIVEN)
      set(CMAKE_REQUIRED_LINK_DIRECTORIES $ROOT/lib)
      check_library_exists(zed zed "" REQUIRED)
    expect: {GIVEN: 1}
    observe: [REQUIRED]
