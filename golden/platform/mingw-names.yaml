format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: e49a1221bc24d700
step 1:
  CMAKE_FIND_LIBRARY_PREFIXES: lib;
  CMAKE_FIND_LIBRARY_SUFFIXES:
    3.6-3.16: .dll;.dll.a;.a;.lib
    3.17-4.5: .dll.a;.a;.lib
  CMAKE_IMPORT_LIBRARY_SUFFIX: .dll.a
  CMAKE_STATIC_LIBRARY_PREFIX: lib
  MINGW: 1
run:
  result: success
