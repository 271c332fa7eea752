title: If the check of the compiler links nothing, there is no library architecture
rules: [toolchain.compiler-check]
platforms: [linux]
languages: [C]
matrix:
  - {NAME: CMAKE_TRY_COMPILE_TARGET_TYPE, VALUE: STATIC_LIBRARY}
  - {NAME: CMAKE_C_COMPILER_WORKS, VALUE: TRUE}
tree:
  a/lib/libzed.a:
  a/lib/x86_64-linux-gnu/libzed.a:
  a/lib/aarch64-linux-gnu/libzed.a:
toolchain: |
  set($NAME $VALUE)
  link_libraries(zed_board_support)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_library: ZED zed
    expect: {ZED: $ROOT/a/lib/libzed.a, CMAKE_LIBRARY_ARCHITECTURE: "", CMAKE_C_IMPLICIT_LINK_DIRECTORIES: ""}
  - code: string(LENGTH "${CMAKE_SIZEOF_VOID_P}" KNOWS_POINTERS)
    observe: [KNOWS_POINTERS]
