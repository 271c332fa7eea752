title: try_compile links libraries, imported targets and the project's linker flags
rules: [toolchain.try-compile-linking]
platforms: [linux]
languages: [C]
tree:
  library.c: "int zed(void) { return 0; }\n"
  main.c: "int zed(void);\nint main(void) { return zed() + FROM_TARGET; }\n"
  plain.c: "int main(void) { return 0; }\n"
steps:
  - code: |
      set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
      try_compile(LIBRARY ${CMAKE_BINARY_DIR} $ROOT/library.c COPY_FILE $ROOT/libzed.a)
      unset(CMAKE_TRY_COMPILE_TARGET_TYPE)
      add_library(zed STATIC IMPORTED)
      set_target_properties(zed PROPERTIES IMPORTED_LOCATION $ROOT/libzed.a INTERFACE_COMPILE_DEFINITIONS FROM_TARGET)
      try_compile(TARGET ${CMAKE_BINARY_DIR} $ROOT/main.c LINK_LIBRARIES zed)
    expect: {TARGET: TRUE}
  - code: try_compile(OPTION ${CMAKE_BINARY_DIR} $ROOT/plain.c LINK_OPTIONS LINKER:--no-such-option)
    releases: ">=3.14"
    expect: {OPTION: FALSE}
  - code: |
      set(CMAKE_EXE_LINKER_FLAGS -lmissing)
      try_compile(FLAGS ${CMAKE_BINARY_DIR} $ROOT/plain.c)
    expect: {FLAGS: FALSE}
