format: 2
recorded:
  linux native: 3.22-4.5 every-patch
  macos darwin-target: 3.22-4.5 every-patch
  windows wine: 3.22-4.5
case: 55d5ab3dfd06dcfe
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
  zed (HEADER_DIRS_HEADERS):
    3.23-4.5: $SOURCE/inc
  zed (HEADER_DIRS_extra):
    3.23-4.5: $SOURCE
  zed (HEADER_SET_HEADERS):
    3.23-4.5: $SOURCE/inc/a.h
  zed (HEADER_SET_extra):
    3.23-4.5: $SOURCE/b.h
  zed (INTERFACE_HEADER_SETS):
    3.23-4.5: HEADERS;extra
  zed (INTERFACE_INCLUDE_DIRECTORIES):
    3.23-4.5: $<BUILD_INTERFACE:$SOURCE/inc>;$<BUILD_INTERFACE:$SOURCE>
  zed (INTERFACE_SOURCES):
    3.22: $SOURCE/FILE_SET;$SOURCE/HEADERS;$SOURCE/BASE_DIRS;$SOURCE/inc;$SOURCE/FILES;$SOURCE/inc/a.h;$SOURCE/FILE_SET;$SOURCE/extra;$SOURCE/TYPE;$SOURCE/HEADERS;$SOURCE/FILES;$SOURCE/b.h
  zed (TYPE): INTERFACE_LIBRARY
step 2:
  zed (HEADER_DIRS_Odd):
    3.23-4.3: ""
  zed (HEADER_SET_Odd):
    3.23-4.3: ""
  zed (INTERFACE_HEADER_SETS):
    3.23: HEADERS;Odd;extra
    3.24-4.3: HEADERS;extra;Odd
  zed (INTERFACE_SOURCES):
    3.22: $SOURCE/FILE_SET;$SOURCE/HEADERS;$SOURCE/BASE_DIRS;$SOURCE/inc;$SOURCE/FILES;$SOURCE/inc/a.h;$SOURCE/FILE_SET;$SOURCE/extra;$SOURCE/TYPE;$SOURCE/HEADERS;$SOURCE/FILES;$SOURCE/b.h;$SOURCE/FILE_SET;$SOURCE/Odd;$SOURCE/TYPE;$SOURCE/HEADERS
step 3:
  zed (HEADER_DIRS_untyped):
    3.23: ""
  zed (HEADER_SET_untyped):
    3.23: ""
  zed (INTERFACE_HEADER_SETS):
    3.23: HEADERS;Odd;extra;untyped
  zed (INTERFACE_SOURCES):
    3.22: $SOURCE/FILE_SET;$SOURCE/HEADERS;$SOURCE/BASE_DIRS;$SOURCE/inc;$SOURCE/FILES;$SOURCE/inc/a.h;$SOURCE/FILE_SET;$SOURCE/extra;$SOURCE/TYPE;$SOURCE/HEADERS;$SOURCE/FILES;$SOURCE/b.h;$SOURCE/FILE_SET;$SOURCE/Odd;$SOURCE/TYPE;$SOURCE/HEADERS;$SOURCE/FILE_SET;$SOURCE/untyped
step 4:
  yod (CXX_MODULE_DIRS_CXX_MODULES):
    3.25-3.27: ""
    3.28-4.5: $SOURCE
  yod (CXX_MODULE_SET_CXX_MODULES):
    3.25-3.27: ""
    3.28-4.5: $SOURCE/a.cppm
  yod (HEADER_DIRS_CXX_MODULES):
    3.23: ""
  yod (HEADER_SET_CXX_MODULES):
    3.23: ""
  yod (INTERFACE_CXX_MODULE_SETS):
    3.25-4.5: CXX_MODULES
  yod (INTERFACE_HEADER_SETS):
    3.23: CXX_MODULES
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
