format: 2
recorded:
  linux native: 3.20-4.5 every-patch
case: 8d4ee1f5315c937c
step 1:
  CMAKE_C_COMPILER_ARCHITECTURE_ID: x64
  CMAKE_C_COMPILER_FRONTEND_VARIANT: GNU
  CMAKE_C_COMPILER_ID: Clang
  CMAKE_C_SIMULATE_ID: MSVC
  CMAKE_C_SIMULATE_VERSION: 19.33
  CMAKE_FIND_LIBRARY_PREFIXES: lib;
  CMAKE_FIND_LIBRARY_SUFFIXES: .dll.a;.a;.lib
  CMAKE_IMPORT_LIBRARY_SUFFIX: .lib
  CMAKE_LINK_LIBRARY_SUFFIX: .lib
  CMAKE_SIZEOF_VOID_P: 8
  CMAKE_STATIC_LIBRARY_PREFIX: ""
  CMAKE_STATIC_LIBRARY_SUFFIX: .lib
  MSVC_C_ARCHITECTURE_ID: x64
  MSVC_VERSION: 1933
step 2:
  BUILD_TYPE: Debug
  C_FLAGS: ""
  C_FLAGS_DEBUG:
    3.20-3.24: -g;-Xclang;-gcodeview;-O0
    3.25-4.5: -O0
  C_FLAGS_RELEASE: -O3;-DNDEBUG
  C_FLAGS_RELWITHDEBINFO:
    3.20-3.24: -O2;-g;-DNDEBUG;-Xclang;-gcodeview
    3.25-4.5: -O2;-DNDEBUG
  C_STANDARD_LIBRARIES: -lkernel32;-luser32;-lgdi32;-lwinspool;-lshell32;-lole32;-loleaut32;-luuid;-lcomdlg32;-ladvapi32;-loldnames
step 3:
  ZED: $ROOT/a/lib/libzed.dll.a
  ZED (cache): FILEPATH=$ROOT/a/lib/libzed.dll.a (Path to a library.)
  ZED (order):
    - $ROOT/a/lib/libzed.dll.a
    - $ROOT/a/lib/libzed.a
    - $ROOT/a/lib/libzed.lib
    - $ROOT/a/lib/zed.lib
run:
  result: success
