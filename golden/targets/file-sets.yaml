format: 1
recorded:
  linux native: 3.22-4.5
  macos darwin-target: 3.22-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  HEADER_DIRS:
    3.22: HEADER_DIRS-NOTFOUND
    3.23-4.5: $SOURCE/inc
  HEADER_DIRS_extra:
    3.22: HEADER_DIRS_extra-NOTFOUND
    3.23-4.5: $SOURCE
  HEADER_SET:
    3.22: HEADER_SET-NOTFOUND
    3.23-4.5: $SOURCE/inc/a.h
  HEADER_SETS:
    3.22: HEADER_SETS-NOTFOUND
    3.23-4.5: ""
  HEADER_SET_extra:
    3.22: HEADER_SET_extra-NOTFOUND
    3.23-4.5: $SOURCE/b.h
  INTERFACE_HEADER_SETS:
    3.22: INTERFACE_HEADER_SETS-NOTFOUND
    3.23-4.5: HEADERS;extra
  zed (INTERFACE_INCLUDE_DIRECTORIES):
    3.23-4.5: $<BUILD_INTERFACE:$SOURCE/inc>;$<BUILD_INTERFACE:$SOURCE>
  zed (INTERFACE_SOURCES):
    3.22: $SOURCE/FILE_SET;$SOURCE/HEADERS;$SOURCE/BASE_DIRS;$SOURCE/inc;$SOURCE/FILES;$SOURCE/inc/a.h;$SOURCE/FILE_SET;$SOURCE/extra;$SOURCE/TYPE;$SOURCE/HEADERS;$SOURCE/FILES;$SOURCE/b.h
  zed (TYPE): INTERFACE_LIBRARY
step 2:
  zed (INTERFACE_SOURCES):
    3.22: $SOURCE/FILE_SET;$SOURCE/HEADERS;$SOURCE/BASE_DIRS;$SOURCE/inc;$SOURCE/FILES;$SOURCE/inc/a.h;$SOURCE/FILE_SET;$SOURCE/extra;$SOURCE/TYPE;$SOURCE/HEADERS;$SOURCE/FILES;$SOURCE/b.h;$SOURCE/FILE_SET;$SOURCE/Odd;$SOURCE/TYPE;$SOURCE/HEADERS
step 3:
  zed (INTERFACE_SOURCES):
    3.22: $SOURCE/FILE_SET;$SOURCE/HEADERS;$SOURCE/BASE_DIRS;$SOURCE/inc;$SOURCE/FILES;$SOURCE/inc/a.h;$SOURCE/FILE_SET;$SOURCE/extra;$SOURCE/TYPE;$SOURCE/HEADERS;$SOURCE/FILES;$SOURCE/b.h;$SOURCE/FILE_SET;$SOURCE/Odd;$SOURCE/TYPE;$SOURCE/HEADERS;$SOURCE/FILE_SET;$SOURCE/untyped
step 4:
  yod (INTERFACE_SOURCES):
    3.22: $SOURCE/FILE_SET;$SOURCE/CXX_MODULES;$SOURCE/FILES;$SOURCE/a.cppm
  yod (TYPE): STATIC_LIBRARY
step 6:
  modules:
    3.28-4.5: $SOURCE/a.cppm
  sources:
    3.28-4.3: sources-NOTFOUND
    4.4-4.5: SOURCES
run:
  diagnostics:
    3.22: [error at step 7]
    3.23-3.27:
      - error at step 2
      - error at step 3
      - error at step 4
      - error at step 5
      - error at step 7
    3.28-4.3: [error at step 2, error at step 3, error at step 5, error at step 7]
    4.4-4.5: [error at step 2, error at step 3, error at step 7]
  result: error before the end of step 7
