format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 5419f7bc7a2808c3
step 1:
  CMAKE_FIND_LIBRARY_PREFIXES: lib
  CMAKE_FIND_LIBRARY_SUFFIXES: .so;.a
  CMAKE_INSTALL_PREFIX: $ROOT/install
  CMAKE_INSTALL_PREFIX (cache): PATH=$ROOT/install
  CMAKE_PLATFORM_IMPLICIT_LINK_DIRECTORIES: /lib;/lib32;/lib64;/usr/lib;/usr/lib32;/usr/lib64
  CMAKE_SYSTEM_INCLUDE_PATH:
    3.6-3.8: /usr/include/w32api;/usr/X11R6/include;/usr/include/X11;/usr/pkg/include;/opt/csw/include;/opt/include;/usr/openwin/include
    3.9-4.5: /usr/include/X11
  CMAKE_SYSTEM_LIBRARY_PATH:
    3.6-3.8: /usr/lib/w32api;/usr/X11R6/lib;/usr/lib/X11;/usr/pkg/lib;/opt/csw/lib;/opt/lib;/usr/openwin/lib
    3.9-4.5: /usr/lib/X11
  CMAKE_SYSTEM_PREFIX_PATH:
    3.6-3.8: /usr/local;/usr;/;$ROOT/install;$ROOT/stage
    3.9-4.5: /usr/local;/usr;/;$ROOT/install;$ROOT/stage;/usr/X11R6;/usr/pkg;/opt
  CMAKE_SYSTEM_PROGRAM_PATH:
    3.6-3.8: /usr/pkg/bin
  LIB32:
    3.7-4.5: TRUE
  LIB64: TRUE
  LIBX32:
    3.9-4.5: TRUE
  LINUX:
    3.25-4.5: 1
  UNIX: 1
run:
  result: success
