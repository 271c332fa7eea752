format: 1
recorded:
  linux native: 3.6-4.5
matrix:
  - row: NAME=Linux
    step 1:
      CMAKE_DL_LIBS: dl
      CMAKE_LIBRARY_ARCHITECTURE_REGEX:
        3.6-3.30: "[a-z0-9_]+(-[a-z0-9_]+)?-linux-gnu[a-z0-9_]*"
        3.31-4.5: "[a-z0-9_]+(-[a-z0-9_]+)?-linux-[a-z0-9_]*"
      CMAKE_SYSTEM_INCLUDE_PATH:
        3.6-3.8: /usr/include/w32api;/usr/X11R6/include;/usr/include/X11;/usr/pkg/include;/opt/csw/include;/opt/include;/usr/openwin/include
        3.9-4.5: /usr/include/X11
      CMAKE_SYSTEM_PREFIX_PATH:
        3.6-3.8: /usr/local;/usr;/;/usr/local
        3.9-4.5: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt
      FLAGS:
        3.6-3.24: UNIX=1
        3.25-4.5: UNIX=1;LINUX=1
      LIB64: TRUE
      NAMES: lib .so;.a libzed.so zed
      SHARED: TRUE
    run:
      result: success
  - row: NAME=FreeBSD
    step 1:
      CMAKE_DL_LIBS: ""
      CMAKE_SYSTEM_INCLUDE_PATH:
        3.6-3.8: /usr/include/w32api;/usr/X11R6/include;/usr/include/X11;/usr/pkg/include;/opt/csw/include;/opt/include;/usr/openwin/include
        3.9-4.5: /usr/include/X11
      CMAKE_SYSTEM_PREFIX_PATH:
        3.6-3.8: /usr/local;/usr;/;/usr/local
        3.9-4.5: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt
      FLAGS:
        3.6-3.24: UNIX=1
        3.25-4.5: UNIX=1;BSD=FreeBSD
      LIB64: TRUE
      NAMES: lib .so;.a libzed.so zed
      SHARED: TRUE
    run:
      result: success
  - row: NAME=OpenBSD
    step 1:
      CMAKE_DL_LIBS: ""
      CMAKE_SYSTEM_INCLUDE_PATH:
        3.6-3.8: /usr/include/w32api;/usr/X11R6/include;/usr/include/X11;/usr/pkg/include;/opt/csw/include;/opt/include;/usr/openwin/include
        3.9-4.5: /usr/include/X11
      CMAKE_SYSTEM_PREFIX_PATH:
        3.6-3.8: /usr/local;/usr;/;/usr/local;/usr/local
        3.9-4.5: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt;/usr/local
      FLAGS:
        3.6-3.24: UNIX=1
        3.25-4.5: UNIX=1;BSD=OpenBSD
      LIB64: FALSE
      NAMES: lib .so;.a libzed.so zed
      SHARED: TRUE
      VERSIONED: 1
    run:
      result: success
  - row: NAME=DragonFly
    step 1:
      CMAKE_DL_LIBS: ""
      CMAKE_SYSTEM_INCLUDE_PATH:
        3.6-3.8: /usr/include/w32api;/usr/X11R6/include;/usr/include/X11;/usr/pkg/include;/opt/csw/include;/opt/include;/usr/openwin/include
        3.9-4.5: /usr/include/X11
      CMAKE_SYSTEM_PREFIX_PATH:
        3.6-3.8: /usr/local;/usr;/;/usr/local
        3.9-4.5: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt
      FLAGS:
        3.6-3.24: UNIX=1
        3.25-4.5: UNIX=1;BSD=DragonFlyBSD
      LIB64: TRUE
      NAMES: lib .so;.a libzed.so zed
      SHARED: TRUE
    run:
      result: success
  - row: NAME=SunOS
    step 1:
      CMAKE_DL_LIBS: dl
      CMAKE_SYSTEM_INCLUDE_PATH:
        3.6-3.8: /usr/include/w32api;/usr/X11R6/include;/usr/include/X11;/usr/pkg/include;/opt/csw/include;/opt/include;/usr/openwin/include
        3.9-4.5: /usr/include/X11
      CMAKE_SYSTEM_PREFIX_PATH:
        3.6-3.8: /usr/local;/usr;/;/usr/local
        3.9-4.5: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt;/opt/csw;/opt/openwin
      FLAGS: UNIX=1
      LIB64: TRUE
      NAMES: lib .so;.a libzed.so zed
      SHARED: TRUE
    run:
      result: success
  - row: NAME=AIX
    step 1:
      CMAKE_DL_LIBS:
        3.6-4.1: -lld
        4.2-4.5: ld
      CMAKE_SYSTEM_INCLUDE_PATH:
        3.6-3.8: /usr/include/w32api;/usr/X11R6/include;/usr/include/X11;/usr/pkg/include;/opt/csw/include;/opt/include;/usr/openwin/include
        3.9-4.5: /usr/include/X11
      CMAKE_SYSTEM_PREFIX_PATH:
        3.6-3.8: /usr/local;/usr;/;/usr/local
        3.9-4.5: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt
      FLAGS:
        3.6-3.31: UNIX=1
        4.0-4.5: UNIX=1;AIX=1
      LIB64: TRUE
      NAMES: lib .so;.a libzed.so zed
      SHARED: TRUE
    run:
      result: success
  - row: NAME=QNX
    step 1:
      CMAKE_DL_LIBS: ""
      CMAKE_SYSTEM_INCLUDE_PATH:
        3.6-3.8: /usr/include/w32api;/usr/X11R6/include;/usr/include/X11;/usr/pkg/include;/opt/csw/include;/opt/include;/usr/openwin/include
        3.9-4.5: /usr/include/X11
      CMAKE_SYSTEM_PREFIX_PATH:
        3.6-3.8: /usr/local;/usr;/;/usr/local
        3.9-4.5: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt
      FLAGS: UNIX=1;QNXNTO=1
      LIB64: TRUE
      NAMES: lib .so;.a libzed.so zed
      SHARED: TRUE
    run:
      result: success
  - row: NAME=GNU
    step 1:
      CMAKE_DL_LIBS: dl
      CMAKE_LIBRARY_ARCHITECTURE_REGEX: "[a-z0-9_]+(-[a-z0-9_]+)?-gnu[a-z0-9_]*"
      CMAKE_SYSTEM_INCLUDE_PATH:
        3.6-3.8: /usr/include/w32api;/usr/X11R6/include;/usr/include/X11;/usr/pkg/include;/opt/csw/include;/opt/include;/usr/openwin/include
        3.9-4.5: /usr/include/X11
      CMAKE_SYSTEM_PREFIX_PATH:
        3.6-3.8: /usr/local;/usr;/;/usr/local
        3.9-4.5: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt
      FLAGS: UNIX=1
      LIB64: TRUE
      NAMES: lib .so;.a libzed.so zed
      SHARED: TRUE
    run:
      result: success
  - row: NAME=CYGWIN
    step 1:
      CMAKE_DL_LIBS: dl
      CMAKE_SYSTEM_INCLUDE_PATH:
        3.6-3.8: /usr/include/w32api;/usr/X11R6/include;/usr/include/X11;/usr/pkg/include;/opt/csw/include;/opt/include;/usr/openwin/include
        3.9-4.5: /usr/include/X11;/usr/include/w32api
      CMAKE_SYSTEM_PREFIX_PATH:
        3.6-3.8: /usr/local;/usr;/;/usr/local
        3.9-4.5: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt
      FLAGS:
        3.6-3.25: UNIX=1;WIN32=0;CYGWIN=1
        3.26-4.5: UNIX=1;CYGWIN=1
      LIB64: TRUE
      NAMES: lib .dll.a;.a cygzed.dll zed.exe
      SHARED: TRUE
    run:
      result: success
  - row: NAME=MSYS
    step 1:
      CMAKE_DL_LIBS: dl
      CMAKE_SYSTEM_INCLUDE_PATH:
        3.21-4.5: /usr/include/X11;/usr/include/w32api
      CMAKE_SYSTEM_PREFIX_PATH:
        3.21-4.5: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt
      FLAGS:
        3.6-3.20: ""
        3.21-4.5: UNIX=1;CYGWIN=1;MSYS=1
      LIB64:
        3.21-4.5: TRUE
      NAMES:
        3.6-3.20: lib .so;.a libzed.so zed
        3.21-4.5: lib .dll.a;.a msys-zed.dll zed.exe
      SHARED: TRUE
    run:
      result: success
  - row: NAME=Fuchsia
    step 1:
      CMAKE_DL_LIBS:
        3.6-3.7: dl
        3.8-4.5: ""
      FLAGS:
        3.6-3.7: ""
        3.8-4.5: FUCHSIA=1
      NAMES: lib .so;.a libzed.so zed
      SHARED: TRUE
    run:
      result: success
  - row: NAME=WASI
    step 1:
      CMAKE_DL_LIBS: dl
      FLAGS:
        3.6-3.30: ""
        3.31-4.5: WASI=1
      NAMES: lib .so;.a libzed.so zed
      SHARED: TRUE
    run:
      result: success
  - row: NAME=Emscripten
    step 1:
      CMAKE_DL_LIBS:
        3.6-4.1: dl
        4.2-4.5: ""
      FLAGS:
        3.6-4.1: ""
        4.2-4.5: UNIX=1;EMSCRIPTEN=1
      NAMES:
        3.6-4.1: lib .so;.a libzed.so zed
        4.2-4.5: lib .so;.a libzed.wasm zed.js
      SHARED: TRUE
    run:
      result: success
  - row: NAME=Generic
    step 1:
      CMAKE_DL_LIBS: dl
      CMAKE_SYSTEM_INCLUDE_PATH: /include
      FLAGS: ""
      NAMES: lib .so;.a libzed.so zed
      SHARED: FALSE
    run:
      result: success
  - row: NAME=Generic-ELF
    step 1:
      CMAKE_DL_LIBS: dl
      CMAKE_SYSTEM_INCLUDE_PATH:
        3.23-4.5: /include
      FLAGS: ""
      NAMES:
        3.6-3.22: lib .so;.a libzed.so zed
        3.23-4.5: lib .so;.a libzed.so zed.elf
      SHARED:
        3.6-3.22: TRUE
        3.23-4.5: FALSE
    run:
      result: success
  - row: NAME=WindowsStore
    step 1:
      CMAKE_DL_LIBS: ""
      CMAKE_SYSTEM_PREFIX_PATH: /usr/local;/
      FLAGS: WIN32=1;WINDOWS_STORE=1
      NAMES:
        3.6-3.28: " .lib zed.dll zed.exe"
        3.29-4.5: ;lib .dll.lib;.lib;.a zed.dll zed.exe
      SHARED: TRUE
    run:
      result: success
  - row: NAME=Zed
    step 1:
      CMAKE_DL_LIBS: dl
      FLAGS: ""
      NAMES: lib .so;.a libzed.so zed
      SHARED: TRUE
    run:
      result: success
