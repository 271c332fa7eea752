title: try_compile caches whether sources build with the given settings
rules: [toolchain.try-compile]
platforms: [linux]
languages: [C]
tree:
  include/zed.h: "#define IN_HEADER 0\n"
  main.c: "#include <zed.h>\nint other(void);\nint main(void) { return IN_HEADER + GIVEN + FLAGGED + other() + sizeof(TEXT); }\n"
  other.c: "int other(void) { return 0; }\n"
  zed.cxx:
steps:
  - code: |
      try_compile(BUILT ${CMAKE_BINARY_DIR} SOURCES $ROOT/main.c $ROOT/other.c COMPILE_DEFINITIONS -DGIVEN=1 -DTEXT="a"
        CMAKE_FLAGS -DINCLUDE_DIRECTORIES:STRING=$ROOT/include -DCOMPILE_DEFINITIONS=-DFLAGGED COPY_FILE $ROOT/out/program)
      if(EXISTS $ROOT/out/program)
        set(COPIED TRUE)
      endif()
    expect: {BUILT: TRUE, COPIED: TRUE}
  - code: |
      try_compile(BROKEN ${CMAKE_BINARY_DIR} $ROOT/main.c OUTPUT_VARIABLE output)
      string(REGEX MATCH "zed.h" NAMED "${output}")
    expect: {BROKEN: FALSE, NAMED: zed.h}
  - code: |
      try_compile(PROGRAM ${CMAKE_BINARY_DIR} $ROOT/other.c)
      set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
      try_compile(ARCHIVE ${CMAKE_BINARY_DIR} $ROOT/other.c)
    expect: {PROGRAM: FALSE, ARCHIVE: TRUE}
  - code: try_compile(OTHER_LANGUAGE ${CMAKE_BINARY_DIR} $ROOT/zed.cxx)
    fails: true
