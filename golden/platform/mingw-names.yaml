format: 1
recorded:
  linux native: 3.6-4.5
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
