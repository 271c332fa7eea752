title: A compiler with Microsoft's options has its own library names, flags and variables
rules: [compilers.msvc]
platforms: [linux]
releases: ">=3.13" # earlier ones cannot make an archive with LLVM's tools
needs: [clang]
languages: [C, CXX]
matrix:
  - {DRIVER: cl, CPU: x86_64, HIDE: -U__clang__, SIZE: 8}
  - {DRIVER: cl, CPU: i686, HIDE: -U__clang__, SIZE: 4}
  - {DRIVER: clang-cl, CPU: x86_64, HIDE: "", SIZE: 8}
toolchain: |
  set(CMAKE_SYSTEM_NAME Windows)
  set(CMAKE_C_COMPILER $ROOT/bin/$DRIVER)
  set(CMAKE_CXX_COMPILER $ROOT/bin/$DRIVER)
  set(CMAKE_RC_COMPILER llvm-rc)
  set(CMAKE_AR $ROOT/bin/lib)
  set(CMAKE_LINKER $ROOT/bin/link)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY) # there is no C runtime to link
tree:
  # Without __clang__, CMake takes Clang for Microsoft's own compiler.
  bin/$DRIVER:
    executable: true
    content: |
      #!/bin/sh
      exec clang --driver-mode=cl --target=$CPU-pc-windows-msvc19.33.31630 $HIDE -w "$@"
  bin/lib: {executable: true, content: "#!/bin/sh\nexec llvm-lib \"$@\"\n"}
  bin/link: {executable: true, content: "#!/bin/sh\nexec lld-link \"$@\"\n"}
  a/lib/zed.lib:
  a/lib/zed.dll.lib:
  a/lib/libzed.a:
  a/lib/libzed.dll.a:
  a/lib/libzed.lib:
  a/lib/zed.dll:
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - code: ""
    expect: {MSVC: 1, MSVC_VERSION: 1933, MINGW: null, CMAKE_SIZEOF_VOID_P: $SIZE}
    observe: [CMAKE_C_COMPILER_ID, CMAKE_C_SIMULATE_ID, CMAKE_C_PLATFORM_ID, CMAKE_C_COMPILER_FRONTEND_VARIANT,
      CMAKE_C_COMPILER_ARCHITECTURE_ID, MSVC_C_ARCHITECTURE_ID, MSVC_CXX_ARCHITECTURE_ID, MSVC_TOOLSET_VERSION, MSVC14,
      MSVC_IDE, CMAKE_CL_64, CMAKE_FIND_LIBRARY_PREFIXES, CMAKE_FIND_LIBRARY_SUFFIXES, CMAKE_IMPORT_LIBRARY_PREFIX,
      CMAKE_IMPORT_LIBRARY_SUFFIX, CMAKE_STATIC_LIBRARY_PREFIX, CMAKE_STATIC_LIBRARY_SUFFIX, CMAKE_LINK_LIBRARY_SUFFIX,
      CMAKE_C_OUTPUT_EXTENSION, CMAKE_LIBRARY_PATH_FLAG, CMAKE_LIBRARY_ARCHITECTURE]
  - code: |
      foreach(name C_FLAGS CXX_FLAGS C_FLAGS_DEBUG C_FLAGS_RELEASE CXX_FLAGS_RELWITHDEBINFO CXX_FLAGS_MINSIZEREL
          EXE_LINKER_FLAGS SHARED_LINKER_FLAGS_DEBUG MODULE_LINKER_FLAGS_RELEASE STATIC_LINKER_FLAGS C_STANDARD_LIBRARIES
          BUILD_TYPE)
        separate_arguments(${name} UNIX_COMMAND "${CMAKE_${name}}")
      endforeach()
    observe: [C_FLAGS, CXX_FLAGS, C_FLAGS_DEBUG, C_FLAGS_RELEASE, CXX_FLAGS_RELWITHDEBINFO, CXX_FLAGS_MINSIZEREL,
      EXE_LINKER_FLAGS, SHARED_LINKER_FLAGS_DEBUG, MODULE_LINKER_FLAGS_RELEASE, STATIC_LINKER_FLAGS,
      C_STANDARD_LIBRARIES, BUILD_TYPE]
  - find_library: ZED zed
    order: true
  - code: |
      file(WRITE $ROOT/size.c "int size[sizeof(void *) == SIZE ? 1 : -1];")
      try_compile(RIGHT ${CMAKE_BINARY_DIR} $ROOT/size.c COMPILE_DEFINITIONS -DSIZE=$SIZE)
      try_compile(WRONG ${CMAKE_BINARY_DIR} $ROOT/size.c COMPILE_DEFINITIONS -DSIZE=2)
    expect: {RIGHT: TRUE, WRONG: FALSE}
