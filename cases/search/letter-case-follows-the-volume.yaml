title: A name in another letter case is found where the volume ignores case
rules: [search.letter-case]
needs: [own-host]
tree:
  a/Include/Zed.h:
  a/LIB/$STATIC(Zed):
  a/Bin/$EXE(Zed):
  a/lib-zed/CMake/ZEDCONFIG.cmake:
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - find_file: A_FILE zed.h
  - find_path: A_PATH ZED.H
  - find_library: BY_NAME zed
  - find_library: BY_FILE $STATIC(zed)
  - find_program: A_PROGRAM zed
  - find_package: Zed CONFIG QUIET PATHS $ROOT/A/LIB-ZED
