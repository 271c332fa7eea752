format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
case: 825baef3a36bdc34
step 1:
  Zed::z (HEADER_DIRS_HEADERS):
    4.5: $ROOT/a/include;$ROOT/a/cps/r
  Zed::z (HEADER_DIRS_more):
    4.5: /more
  Zed::z (HEADER_SET_HEADERS):
    4.5: $ROOT/a/include/a.h;$ROOT/a/include/b/c.h;$ROOT/a/cps/r/d.h
  Zed::z (HEADER_SET_more):
    4.5: /more/e.h
  Zed::z (INTERFACE_HEADER_SETS):
    4.5: HEADERS;more
  Zed::z (TYPE): INTERFACE_LIBRARY
  Zed_CONFIG: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/cps
  Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 2:
  HEADER_DIRS:
    4.3-4.4: HEADER_DIRS-NOTFOUND
    4.5: $ROOT/a/include;$ROOT/a/cps/r
  HEADER_DIRS_more:
    4.3-4.4: HEADER_DIRS_more-NOTFOUND
    4.5: /more
  HEADER_SET:
    4.3-4.4: HEADER_SET-NOTFOUND
    4.5: $ROOT/a/include/a.h;$ROOT/a/include/b/c.h;$ROOT/a/cps/r/d.h
  HEADER_SET_more:
    4.3-4.4: HEADER_SET_more-NOTFOUND
    4.5: /more/e.h
  INTERFACE_HEADER_SETS:
    4.3-4.4: ""
    4.5: HEADERS;more
run:
  result: success
