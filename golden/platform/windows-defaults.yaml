format: 2
recorded:
  windows wine: 3.6-4.5 3.25.0 every-patch
case: 771e0e4d9d360de5
step 1:
  CMAKE_CROSSCOMPILING: FALSE
  CMAKE_EXECUTABLE_SUFFIX: .exe
  CMAKE_FIND_LIBRARY_PREFIXES:
    3.6-3.28: ""
    3.25.0 3.29-4.5: ;lib
  CMAKE_FIND_LIBRARY_SUFFIXES:
    3.6-3.28: .lib
    3.25.0: .lib;.a
    3.29-4.5: .dll.lib;.lib;.a
  CMAKE_IMPORT_LIBRARY_SUFFIX: .lib
  CMAKE_INSTALL_PREFIX: $ROOT/narrow/cmconform
  CMAKE_INSTALL_PREFIX (cache): PATH=$ROOT/narrow/cmconform (Install path prefix, prepended onto install directories.)
  CMAKE_SYSTEM_LIBRARY_PATH: $ROOT/narrow/cmconform/bin;/bin
  CMAKE_SYSTEM_PREFIX_PATH: $ROOT/wide;$ROOT/narrow;$ROOT/narrow/cmconform
  WIN32: 1
run:
  result: success
