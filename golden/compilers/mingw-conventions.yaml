format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 4a7de94da09064e0
step 1:
  ARCHIVER: x86_64-w64-mingw32-ar
  CMAKE_COMPILER_IS_MINGW:
    3.6-3.21: 1
  CMAKE_C_COMPILER_ID: GNU
  CMAKE_C_OUTPUT_EXTENSION: .obj
  CMAKE_C_PLATFORM_ID: MinGW
  CMAKE_DL_LIBS: ""
  CMAKE_FIND_LIBRARY_PREFIXES: lib;
  CMAKE_FIND_LIBRARY_SUFFIXES:
    3.6-3.16: .dll;.dll.a;.a;.lib
    3.17-4.5: .dll.a;.a;.lib
  CMAKE_IMPORT_LIBRARY_PREFIX: lib
  CMAKE_IMPORT_LIBRARY_SUFFIX: .dll.a
  CMAKE_LINK_LIBRARY_SUFFIX: ""
  CMAKE_SHARED_LIBRARY_PREFIX: lib
  CMAKE_SIZEOF_VOID_P: 8
  CMAKE_STATIC_LIBRARY_SUFFIX: .a
  MINGW: 1
  RESOURCE_COMPILER:
    3.6-3.17: windres
    3.18-4.5: x86_64-w64-mingw32-windres
  STANDARD_LIBRARIES: -lkernel32;-luser32;-lgdi32;-lwinspool;-lshell32;-lole32;-loleaut32;-luuid;-lcomdlg32;-ladvapi32
step 2:
  ZED:
    3.6-3.16: $ROOT/a/lib/libzed.dll
    3.17-4.5: $ROOT/a/lib/libzed.dll.a
  ZED (cache):
    3.6-3.16: FILEPATH=$ROOT/a/lib/libzed.dll (Path to a library.)
    3.17-4.5: FILEPATH=$ROOT/a/lib/libzed.dll.a (Path to a library.)
  ZED (order):
    3.6-3.16:
      - $ROOT/a/lib/libzed.dll
      - $ROOT/a/lib/libzed.dll.a
      - $ROOT/a/lib/libzed.a
      - $ROOT/a/lib/zed.dll.a
      - $ROOT/a/lib/zed.lib
    3.17-4.5:
      - $ROOT/a/lib/libzed.dll.a
      - $ROOT/a/lib/libzed.a
      - $ROOT/a/lib/zed.dll.a
      - $ROOT/a/lib/zed.lib
step 3:
  ALONE: FALSE
  ALONE (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
  LINKED: TRUE
  LINKED (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
  WHY: $ROOT/b/libwhy.dll.a
  WHY (cache): FILEPATH=$ROOT/b/libwhy.dll.a (Path to a library.)
  Why::why (IMPORTED_IMPLIB): $ROOT/b/libwhy.dll.a
  Why::why (IMPORTED_LOCATION): $ROOT/b/elsewhere.dll
  Why::why (TYPE): SHARED_LIBRARY
run:
  result: success
