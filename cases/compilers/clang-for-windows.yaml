title: Clang with GNU options and a Microsoft target writes Microsoft's library names, but searches as MinGW does
rules: [compilers.clang-for-windows]
platforms: [linux]
releases: ">=3.20" # earlier ones identify the compiler without its target
needs: [clang]
languages: [C]
toolchain: |
  set(CMAKE_SYSTEM_NAME Windows)
  set(CMAKE_C_COMPILER clang)
  set(CMAKE_C_COMPILER_TARGET x86_64-pc-windows-msvc19.33.31630)
  set(CMAKE_RC_COMPILER llvm-rc)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY) # there is no C runtime to link
tree: {a/lib/zed.lib: , a/lib/zed.dll.lib: , a/lib/libzed.a: , a/lib/libzed.dll.a: , a/lib/libzed.lib: }
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - code: ""
    expect: {MSVC: null, MINGW: null, CMAKE_C_SIMULATE_ID: MSVC, CMAKE_SIZEOF_VOID_P: 8}
    observe: [MSVC_VERSION, CMAKE_C_COMPILER_ID, CMAKE_C_SIMULATE_VERSION, CMAKE_C_COMPILER_FRONTEND_VARIANT,
      CMAKE_C_COMPILER_ARCHITECTURE_ID, MSVC_C_ARCHITECTURE_ID, CMAKE_FIND_LIBRARY_PREFIXES, CMAKE_FIND_LIBRARY_SUFFIXES,
      CMAKE_IMPORT_LIBRARY_SUFFIX, CMAKE_STATIC_LIBRARY_PREFIX, CMAKE_STATIC_LIBRARY_SUFFIX, CMAKE_LINK_LIBRARY_SUFFIX]
  - code: |
      foreach(name C_FLAGS C_FLAGS_DEBUG C_FLAGS_RELEASE C_FLAGS_RELWITHDEBINFO C_STANDARD_LIBRARIES BUILD_TYPE)
        separate_arguments(${name} UNIX_COMMAND "${CMAKE_${name}}")
      endforeach()
    observe: [C_FLAGS, C_FLAGS_DEBUG, C_FLAGS_RELEASE, C_FLAGS_RELWITHDEBINFO, C_STANDARD_LIBRARIES, BUILD_TYPE]
  - find_library: ZED zed
    order: true
