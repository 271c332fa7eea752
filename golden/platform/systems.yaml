format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.31.0 every-patch
matrix:
  - row: NAME=Linux
    case: e8ed95621bab2da7
    step 1:
      CMAKE_DL_LIBS: dl
      CMAKE_LIBRARY_ARCHITECTURE_REGEX:
        3.6-3.30 3.31.0: "[a-z0-9_]+(-[a-z0-9_]+)?-linux-gnu[a-z0-9_]*"
        3.31-4.5: "[a-z0-9_]+(-[a-z0-9_]+)?-linux-[a-z0-9_]*"
      CMAKE_SYSTEM_INCLUDE_PATH:
        3.6-3.8: /usr/include/w32api;/usr/X11R6/include;/usr/include/X11;/usr/pkg/include;/opt/csw/include;/opt/include;/usr/openwin/include
        3.9-4.5 3.31.0: /usr/include/X11
      CMAKE_SYSTEM_PREFIX_PATH:
        3.6-3.8: /usr/local;/usr;/;/usr/local
        3.9-4.5 3.31.0: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt
      FLAGS:
        3.6-3.24: UNIX=1
        3.25-4.5 3.31.0: UNIX=1;LINUX=1
      LIB64: TRUE
      NAMES: lib .so;.a libzed.so zed
      SHARED: TRUE
    run:
      result: success
  - row: NAME=FreeBSD
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: d6e4f96b1f05c197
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
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: ab46bb9397ee5fa2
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
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: 7c9d2127fb4b2ba1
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
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: 700dc13bfe1eeed4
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
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: 622fe209dd269dbb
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
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: b718f461b1e4c7c5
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
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: c0898337c82d08e2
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
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: 1d3b199eb5797070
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
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: ebdb07099ae4af58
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
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: e92f6f2594fbf5d6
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
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: 51c93af1461a336a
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
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: f18e4953a7a6ce1a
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
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: 139dd417e34bed2f
    step 1:
      CMAKE_DL_LIBS: dl
      CMAKE_SYSTEM_INCLUDE_PATH: /include
      FLAGS: ""
      NAMES: lib .so;.a libzed.so zed
      SHARED: FALSE
    run:
      result: success
  - row: NAME=Generic-ELF
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: e2d4761692d8acab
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
    recorded:
      linux native: 3.6-4.5 3.19 3.25.0 every-patch
    case: fa4a6ed6ef2f1502
    step 1:
      CMAKE_DL_LIBS: ""
      CMAKE_SYSTEM_PREFIX_PATH: /usr/local;/
      FLAGS: WIN32=1;WINDOWS_STORE=1
      NAMES:
        3.6-3.28: " .lib zed.dll zed.exe"
        3.25.0: ;lib .lib;.a zed.dll zed.exe
        3.29-4.5: ;lib .dll.lib;.lib;.a zed.dll zed.exe
      SHARED: TRUE
    run:
      result: success
  - row: NAME=Zed
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: 199971c9d7f6222c
    step 1:
      CMAKE_DL_LIBS: dl
      FLAGS: ""
      NAMES: lib .so;.a libzed.so zed
      SHARED: TRUE
    run:
      result: success
