title: MinGW from Linux finds Windows libraries under its root and adds no .exe
rules: [cross.mingw]
platforms: [linux]
toolchain: |
  set(CMAKE_SYSTEM_NAME Windows)
  set(CMAKE_FIND_ROOT_PATH $ROOT/x86_64-w64-mingw32)
  set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
  set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
  set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
tree:
  x86_64-w64-mingw32/include/zed.h:
  x86_64-w64-mingw32/lib/libzed.dll.a:
  x86_64-w64-mingw32/lib/libzed.a:
  x86_64-w64-mingw32/lib/libzed.so:
  x86_64-w64-mingw32/bin/zed.lib:
  host/bin/zed.exe: {executable: true}
  host/bin/zed: {executable: true}
cache: {CMAKE_PREFIX_PATH: $ROOT/host}
steps:
  - code: |
      # What enabling a MinGW compiler would set.
      set(CMAKE_FIND_LIBRARY_PREFIXES "lib;")
      set(CMAKE_FIND_LIBRARY_SUFFIXES .dll.a .a .lib)
  - find_path: HEADERS zed.h
    expect: {HEADERS: $ROOT/x86_64-w64-mingw32/include}
  - find_library: LIBRARY zed
    order: true
  - find_program: PROGRAM zed
    order: [$ROOT/host/bin/zed]
