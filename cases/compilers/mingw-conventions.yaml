title: MinGW prefers import libraries, and a program links through one
rules: [compilers.mingw]
platforms: [linux]
needs: [mingw]
languages: [C]
toolchain: |
  set(CMAKE_SYSTEM_NAME Windows)
  set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc)
tree:
  a/lib/libzed.dll.a:
  a/lib/libzed.a:
  a/lib/libzed.dll:
  a/lib/zed.lib:
  a/lib/zed.dll.a:
  a/lib/libzed.so:
  b/:
  why.c: "__declspec(dllexport) int why(void) { return 0; }\n"
  main.c: "__declspec(dllimport) int why(void);\nint main(void) { return why(); }\n"
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - code: |
      get_filename_component(ARCHIVER "${CMAKE_AR}" NAME)
      get_filename_component(RESOURCE_COMPILER "${CMAKE_RC_COMPILER}" NAME)
      separate_arguments(STANDARD_LIBRARIES UNIX_COMMAND "${CMAKE_C_STANDARD_LIBRARIES}")
    expect: {MINGW: 1, MSVC: null, CMAKE_SIZEOF_VOID_P: 8, CMAKE_C_PLATFORM_ID: MinGW}
    observe: [ARCHIVER, RESOURCE_COMPILER, STANDARD_LIBRARIES, CMAKE_C_COMPILER_ID, CMAKE_COMPILER_IS_MINGW,
      CMAKE_FIND_LIBRARY_PREFIXES, CMAKE_FIND_LIBRARY_SUFFIXES, CMAKE_IMPORT_LIBRARY_PREFIX, CMAKE_IMPORT_LIBRARY_SUFFIX,
      CMAKE_SHARED_LIBRARY_PREFIX, CMAKE_STATIC_LIBRARY_SUFFIX, CMAKE_LINK_LIBRARY_SUFFIX, CMAKE_C_OUTPUT_EXTENSION,
      CMAKE_LIBRARY_ARCHITECTURE, CMAKE_DL_LIBS]
  - find_library: ZED zed
    order: true
  - code: |
      execute_process(COMMAND ${CMAKE_C_COMPILER} -shared $ROOT/why.c -o $ROOT/b/why.dll -Wl,--out-implib,$ROOT/b/libwhy.dll.a)
      find_library(WHY why PATHS $ROOT/b)
      add_library(Why::why SHARED IMPORTED)
      set_target_properties(Why::why PROPERTIES IMPORTED_IMPLIB ${WHY} IMPORTED_LOCATION $ROOT/b/elsewhere.dll)
      try_compile(LINKED ${CMAKE_BINARY_DIR} $ROOT/main.c LINK_LIBRARIES Why::why)
      try_compile(ALONE ${CMAKE_BINARY_DIR} $ROOT/main.c)
    expect: {WHY: $ROOT/b/libwhy.dll.a, LINKED: TRUE, ALONE: FALSE}
