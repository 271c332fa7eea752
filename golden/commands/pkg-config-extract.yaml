format: 2
recorded:
  linux native: 3.31-4.5 every-patch
  macos darwin-target: 3.31-4.5 every-patch
  windows wine: 3.31-4.5
case: 92daca96113ef76d
step 1:
  CMAKE_PKG_CONFIG_CFLAGS:
    3.31-4.4: -I/opt/zed/include -DA="b c"
    4.5: -I/opt/later/include -DA=b c
  CMAKE_PKG_CONFIG_COMPILE_OPTIONS:
    3.31-4.4: -DA="b;c"
    4.5: -DA=b c
  CMAKE_PKG_CONFIG_DESCRIPTION:
    3.31-4.4: one two
    4.5: one   two
  CMAKE_PKG_CONFIG_INCLUDES:
    3.31-4.4: -I/opt/zed/include
    4.5: -I/opt/later/include
  CMAKE_PKG_CONFIG_LIBNAMES: -lzed
  CMAKE_PKG_CONFIG_LIBS: -L/opt/later/lib -lzed -pthread
  CMAKE_PKG_CONFIG_LIBS_PRIVATE: -lm
  CMAKE_PKG_CONFIG_LINK_OPTIONS: -pthread
  CMAKE_PKG_CONFIG_NAME:
    3.31-4.4: Zed in
    4.5: Zed in $ROOT/a
  CMAKE_PKG_CONFIG_REQUIRES:
    3.31-4.4: yak;wex;vex>2
    4.5: yak;wex;vex
  CMAKE_PKG_CONFIG_REQUIRES_PRIVATE: tex
  CMAKE_PKG_CONFIG_VERSION: 1.10
step 2:
  CMAKE_PKG_CONFIG_INCLUDES:
    3.31-4.4: -I/root/opt/zed/include;-I/root/system
    4.5: -I/root/opt/later/include;-I/root/system
  CMAKE_PKG_CONFIG_LIBDIRS: -L/root/opt/later/lib
step 3:
  VERSIONS: <1.10>;<1.10>;<3>;<2>;<>;<2>;<1.10>;<1.10>;<1.10>;<>;<>;<>;<1.10>;<1.10>;<>;<4>;<>
run:
  diagnostics: [warning at step 1, error at step 1]
  result: error before the end of step 4
