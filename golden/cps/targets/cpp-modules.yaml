format: 2
recorded:
  linux native: 4.2-4.5 4.4.0 every-patch
  macos darwin-target: 4.2-4.5 4.4.0 every-patch
  windows wine: 4.2-4.5 4.4.0
case: 3785767c7cc644d3
step 1:
  Zed::unconfigured (TYPE): STATIC_LIBRARY
  Zed::z (CXX_MODULE_DIRS_CXX_MODULES):
    4.3 4.4.0: $ROOT/a/more;$ROOT/a/src
    linux 4.4-4.5, macos 4.4-4.5: /
    windows 4.4-4.5: $DRIVE/
  Zed::z (CXX_MODULE_SET_CXX_MODULES):
    4.3-4.5 4.4.0: $ROOT/a/more/n.cppm;$ROOT/a/src/m.cppm;$ROOT/a/src/part.cppm
  Zed::z (IMPORTED_CONFIGURATIONS): RELEASE
  Zed::z (IMPORTED_CXX_MODULES_COMPILE_DEFINITIONS):
    4.3-4.5 4.4.0: A;B=1
  Zed::z (IMPORTED_CXX_MODULES_COMPILE_FEATURES):
    4.3-4.5 4.4.0: cxx_std_23
  Zed::z (IMPORTED_CXX_MODULES_COMPILE_OPTIONS):
    4.3-4.5 4.4.0: -x;-y
  Zed::z (IMPORTED_CXX_MODULES_INCLUDE_DIRECTORIES):
    4.3-4.5 4.4.0: $ROOT/a/a;$ROOT/a/s;$ROOT/a/z
  Zed::z (IMPORTED_CXX_MODULES_RELEASE):
    4.3-4.5 4.4.0: m=$ROOT/a/src/m.cppm;n=$ROOT/a/more/n.cppm
  Zed::z (INTERFACE_CXX_MODULE_SETS):
    4.3-4.5 4.4.0: CXX_MODULES
  Zed::z (TYPE): STATIC_LIBRARY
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
  COMPILE_DEFINITIONS:
    4.2: COMPILE_DEFINITIONS-NOTFOUND
    4.3-4.5 4.4.0: A;B=1
  COMPILE_FEATURES:
    4.2: COMPILE_FEATURES-NOTFOUND
    4.3-4.5 4.4.0: cxx_std_23
  COMPILE_OPTIONS:
    4.2: COMPILE_OPTIONS-NOTFOUND
    4.3-4.5 4.4.0: -x;-y
  INCLUDE_DIRECTORIES:
    4.2: INCLUDE_DIRECTORIES-NOTFOUND
    4.3-4.5 4.4.0: $ROOT/a/a;$ROOT/a/s;$ROOT/a/z
  RELEASE:
    4.2: RELEASE-NOTFOUND
    4.3-4.5 4.4.0: m=$ROOT/a/src/m.cppm;n=$ROOT/a/more/n.cppm
  SEEN:
    4.2: CXX_MODULE_SET=value-NOTFOUND;CXX_MODULE_DIRS=value-NOTFOUND;CXX_MODULE_SET=value-NOTFOUND;CXX_MODULE_DIRS=value-NOTFOUND
    4.3 4.4.0: CXX_MODULE_SET=$ROOT/a/more/n.cppm;$ROOT/a/src/m.cppm;$ROOT/a/src/part.cppm;CXX_MODULE_DIRS=$ROOT/a/more;$ROOT/a/src;CXX_MODULE_SET=value-NOTFOUND;CXX_MODULE_DIRS=value-NOTFOUND
    4.4-4.5: CXX_MODULE_SET=$ROOT/a/more/n.cppm;$ROOT/a/src/m.cppm;$ROOT/a/src/part.cppm;CXX_MODULE_DIRS=the file system's root;CXX_MODULE_SET=value-NOTFOUND;CXX_MODULE_DIRS=value-NOTFOUND
run:
  diagnostics:
    4.2: [author warning at step 1]
  result: success
