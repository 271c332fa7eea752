title: Each command has a variable for its default mode
rules: [root-path.mode-variables]
matrix:
  - {HEADERS: ONLY, LIBRARIES: NEVER, PROGRAMS: BOTH}
  - {HEADERS: never, LIBRARIES: ONLY, PROGRAMS: NEVER}
tree: {root/opt/zed.h: , host/zed.h: , root/opt/$SHARED(zed): , host/$SHARED(zed): , root/opt/$EXE(zed): , host/$EXE(zed): }
cache:
  CMAKE_FIND_ROOT_PATH: $ROOT/root
  CMAKE_FIND_ROOT_PATH_MODE_INCLUDE: $HEADERS
  CMAKE_FIND_ROOT_PATH_MODE_LIBRARY: $LIBRARIES
  CMAKE_FIND_ROOT_PATH_MODE_PROGRAM: $PROGRAMS
steps:
  - find_file: A_FILE zed.h PATHS $ROOT/host /opt
    order: true
  - find_library: A_LIBRARY zed PATHS $ROOT/host /opt
    order: true
  - find_program: A_PROGRAM zed PATHS $ROOT/host /opt
    order: true
