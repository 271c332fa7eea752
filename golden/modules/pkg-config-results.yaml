format: 2
recorded:
  linux native: 3.6-4.5
matrix:
  - row: CALL=check_modules, ASK=IMPORTED_TARGET zed>=1.1
    case: db8bba54e1f2d891
    step 1:
      PkgConfig::ZED (INTERFACE_COMPILE_OPTIONS):
        3.21-4.5: -DZED
      PkgConfig::ZED (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-3.27: $ROOT/include;$ROOT/system
        3.28-4.5: $ROOT/include;/usr/include;$ROOT/system
      PkgConfig::ZED (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: $ROOT/lib/libzed.so;nowhere;-framework Kit
      PkgConfig::ZED (INTERFACE_LINK_OPTIONS):
        3.21-4.4: -pthread;-framework;Kit
        4.5: -pthread
      PkgConfig::ZED (TYPE):
        3.21-4.5: INTERFACE_LIBRARY
      RESULTS:
        3.6-3.11: |
          ZED_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include
          ZED_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_LIBDIR=$ROOT/lib
          ZED_LIBRARIES=zed;nowhere
          ZED_LIBRARY_DIRS=$ROOT/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_PREFIX=$ROOT
          ZED_STATIC_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=1.2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=
          ZED_zed_PREFIX=
          ZED_zed_VERSION=
        3.12-3.15: |
          ZED_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include
          ZED_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_LIBDIR=$ROOT/lib
          ZED_LIBRARIES=zed;nowhere
          ZED_LIBRARY_DIRS=$ROOT/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=$ROOT/lib/libzed.so;pkgcfg_lib_ZED_nowhere-NOTFOUND
          ZED_PREFIX=$ROOT
          ZED_STATIC_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=1.2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=
          ZED_zed_PREFIX=
          ZED_zed_VERSION=
        3.16-3.17: |
          ZED_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include;$ROOT/system
          ZED_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_LIBDIR=$ROOT/lib
          ZED_LIBRARIES=zed;nowhere
          ZED_LIBRARY_DIRS=$ROOT/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=$ROOT/lib/libzed.so;nowhere
          ZED_MODULE_NAME=zed
          ZED_PREFIX=$ROOT
          ZED_STATIC_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=1.2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=
          ZED_zed_PREFIX=
          ZED_zed_VERSION=
        3.18-3.21: |
          ZED_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include;$ROOT/system
          ZED_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_LIBDIR=$ROOT/lib
          ZED_LIBRARIES=zed;nowhere
          ZED_LIBRARY_DIRS=$ROOT/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=$ROOT/lib/libzed.so;nowhere;-framework Kit
          ZED_MODULE_NAME=zed
          ZED_PREFIX=$ROOT
          ZED_STATIC_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=1.2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=
          ZED_zed_PREFIX=
          ZED_zed_VERSION=
        3.22-3.27: |
          ZED_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include;$ROOT/system
          ZED_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_LIBDIR=$ROOT/lib
          ZED_LIBRARIES=zed;nowhere
          ZED_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=$ROOT/lib/libzed.so;nowhere;-framework Kit
          ZED_MODULE_NAME=zed
          ZED_PREFIX=$ROOT
          ZED_STATIC_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=1.2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=
          ZED_zed_PREFIX=
          ZED_zed_VERSION=
        3.28-4.4: |
          ZED_CFLAGS=-I$ROOT/include;-I/usr/include;-DZED;-isystem;$ROOT/system
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include;/usr/include;$ROOT/system
          ZED_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_LIBDIR=$ROOT/lib
          ZED_LIBRARIES=zed;nowhere
          ZED_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=$ROOT/lib/libzed.so;nowhere;-framework Kit
          ZED_MODULE_NAME=zed
          ZED_PREFIX=$ROOT
          ZED_STATIC_CFLAGS=-I$ROOT/include;-I/usr/include;-DZED;-isystem;$ROOT/system
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include;/usr/include
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=1.2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=
          ZED_zed_PREFIX=
          ZED_zed_VERSION=
        4.5: |
          ZED_CFLAGS=-I$ROOT/include;-I/usr/include;-DZED;-isystem;$ROOT/system
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include;/usr/include;$ROOT/system
          ZED_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread
          ZED_LIBDIR=$ROOT/lib
          ZED_LIBRARIES=zed;nowhere;-framework Kit
          ZED_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=$ROOT/lib/libzed.so;nowhere;-framework Kit
          ZED_MODULE_NAME=zed
          ZED_PREFIX=$ROOT
          ZED_STATIC_CFLAGS=-I$ROOT/include;-I/usr/include;-DZED;-isystem;$ROOT/system
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include;/usr/include;$ROOT/system
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;-framework Kit;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=1.2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=
          ZED_zed_PREFIX=
          ZED_zed_VERSION=
    run:
      result: success
  - row: CALL=check_modules, ASK=zed two=2
    case: 0eeb5f7ff559949b
    step 1:
      RESULTS:
        3.6-3.11: |
          ZED_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include
          ZED_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_LIBDIR=
          ZED_LIBRARIES=zed;nowhere
          ZED_LIBRARY_DIRS=$ROOT/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=
          ZED_two_INCLUDEDIR=
          ZED_two_LIBDIR=
          ZED_two_PREFIX=
          ZED_two_VERSION=2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=$ROOT/lib
          ZED_zed_PREFIX=$ROOT
          ZED_zed_VERSION=1.2
        3.12-3.15: |
          ZED_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include
          ZED_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_LIBDIR=
          ZED_LIBRARIES=zed;nowhere
          ZED_LIBRARY_DIRS=$ROOT/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=$ROOT/lib/libzed.so;pkgcfg_lib_ZED_nowhere-NOTFOUND
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=
          ZED_two_INCLUDEDIR=
          ZED_two_LIBDIR=
          ZED_two_PREFIX=
          ZED_two_VERSION=2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=$ROOT/lib
          ZED_zed_PREFIX=$ROOT
          ZED_zed_VERSION=1.2
        3.16-3.17: |
          ZED_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED;-DTWO=a;b
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include;$ROOT/system
          ZED_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_LIBDIR=
          ZED_LIBRARIES=zed;nowhere
          ZED_LIBRARY_DIRS=$ROOT/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=$ROOT/lib/libzed.so;nowhere
          ZED_MODULE_NAME=
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=
          ZED_two_INCLUDEDIR=
          ZED_two_LIBDIR=
          ZED_two_MODULE_NAME=two
          ZED_two_PREFIX=
          ZED_two_VERSION=2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=$ROOT/lib
          ZED_zed_MODULE_NAME=zed
          ZED_zed_PREFIX=$ROOT
          ZED_zed_VERSION=1.2
        3.18-3.21: |
          ZED_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED;-DTWO=a;b
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include;$ROOT/system
          ZED_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_LIBDIR=
          ZED_LIBRARIES=zed;nowhere
          ZED_LIBRARY_DIRS=$ROOT/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=$ROOT/lib/libzed.so;nowhere;-framework Kit
          ZED_MODULE_NAME=
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=
          ZED_two_INCLUDEDIR=
          ZED_two_LIBDIR=
          ZED_two_MODULE_NAME=two
          ZED_two_PREFIX=
          ZED_two_VERSION=2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=$ROOT/lib
          ZED_zed_MODULE_NAME=zed
          ZED_zed_PREFIX=$ROOT
          ZED_zed_VERSION=1.2
        3.22-3.23: |
          ZED_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED;-DTWO=a;b
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include;$ROOT/system
          ZED_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_LIBDIR=
          ZED_LIBRARIES=zed;nowhere
          ZED_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=$ROOT/lib/libzed.so;nowhere;-framework Kit
          ZED_MODULE_NAME=
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system;-DTWO=a;b
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=
          ZED_two_INCLUDEDIR=
          ZED_two_LIBDIR=
          ZED_two_MODULE_NAME=two
          ZED_two_PREFIX=
          ZED_two_VERSION=2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=$ROOT/lib
          ZED_zed_MODULE_NAME=zed
          ZED_zed_PREFIX=$ROOT
          ZED_zed_VERSION=1.2
        3.24-3.27: |
          ZED_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system;-DTWO=a b
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED;-DTWO=a b
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include;$ROOT/system
          ZED_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_LIBDIR=
          ZED_LIBRARIES=zed;nowhere
          ZED_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=$ROOT/lib/libzed.so;nowhere;-framework Kit
          ZED_MODULE_NAME=
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=-I$ROOT/include;-DZED;-isystem;$ROOT/system;-DTWO=a b
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system;-DTWO=a b
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=
          ZED_two_INCLUDEDIR=
          ZED_two_LIBDIR=
          ZED_two_MODULE_NAME=two
          ZED_two_PREFIX=
          ZED_two_VERSION=2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=$ROOT/lib
          ZED_zed_MODULE_NAME=zed
          ZED_zed_PREFIX=$ROOT
          ZED_zed_VERSION=1.2
        3.28: |
          ZED_CFLAGS=-I$ROOT/include;-I/usr/include;-DZED;-isystem;$ROOT/system;-DTWO=a b
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED;-DTWO=a b
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include;/usr/include;$ROOT/system
          ZED_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_LIBDIR=
          ZED_LIBRARIES=zed;nowhere
          ZED_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=$ROOT/lib/libzed.so;nowhere;-framework Kit
          ZED_MODULE_NAME=
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=-I$ROOT/include;-I/usr/include;-DZED;-isystem;$ROOT/system;-DTWO=a b
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system;-DTWO=a b
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include;/usr/include
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=
          ZED_two_INCLUDEDIR=
          ZED_two_LIBDIR=
          ZED_two_MODULE_NAME=two
          ZED_two_PREFIX=
          ZED_two_VERSION=2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=$ROOT/lib
          ZED_zed_MODULE_NAME=zed
          ZED_zed_PREFIX=$ROOT
          ZED_zed_VERSION=1.2
        3.29-4.4: |
          ZED_CFLAGS=-I$ROOT/include;-I/usr/include;-DZED;-isystem;$ROOT/system;-DTWO=a b
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED;-DTWO=a b
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include;/usr/include;$ROOT/system
          ZED_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_LIBDIR=
          ZED_LIBRARIES=zed;nowhere
          ZED_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=$ROOT/lib/libzed.so;nowhere;-framework Kit
          ZED_MODULE_NAME=
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=-I$ROOT/include;-I/usr/include;-DZED;-isystem;$ROOT/system;-DTWO=a b
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-isystem;$ROOT/system;-DTWO=a b
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include;/usr/include
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread;-framework;Kit
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=
          ZED_two_CFLAGS_OTHER=
          ZED_two_INCLUDEDIR=
          ZED_two_INCLUDE_DIRS=
          ZED_two_LIBDIR=
          ZED_two_MODULE_NAME=two
          ZED_two_PREFIX=
          ZED_two_VERSION=2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=$ROOT/lib
          ZED_zed_MODULE_NAME=zed
          ZED_zed_PREFIX=$ROOT
          ZED_zed_VERSION=1.2
        4.5: |
          ZED_CFLAGS=-I$ROOT/include;-I/usr/include;-DZED;-isystem;$ROOT/system;-DTWO=a b
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DZED;-DTWO=a b
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=$ROOT/include;/usr/include;$ROOT/system
          ZED_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit
          ZED_LDFLAGS_OTHER=-pthread
          ZED_LIBDIR=
          ZED_LIBRARIES=zed;nowhere;-framework Kit
          ZED_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=$ROOT/lib/libzed.so;nowhere;-framework Kit
          ZED_MODULE_NAME=
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=-I$ROOT/include;-I/usr/include;-DZED;-isystem;$ROOT/system;-DTWO=a b
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DZED;-DTWO=a b
          ZED_STATIC_INCLUDE_DIRS=$ROOT/include;/usr/include;$ROOT/system
          ZED_STATIC_LDFLAGS=-L$ROOT/lib;-L/usr/lib;-lzed;-lnowhere;-pthread;-framework;Kit;-lhidden
          ZED_STATIC_LDFLAGS_OTHER=-pthread
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=zed;nowhere;-framework Kit;hidden
          ZED_STATIC_LIBRARY_DIRS=$ROOT/lib;/usr/lib
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=
          ZED_two_INCLUDEDIR=
          ZED_two_LIBDIR=
          ZED_two_MODULE_NAME=two
          ZED_two_PREFIX=
          ZED_two_VERSION=2
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=$ROOT/lib
          ZED_zed_MODULE_NAME=zed
          ZED_zed_PREFIX=$ROOT
          ZED_zed_VERSION=1.2
    run:
      result: success
  - row: CALL=search_module, ASK=IMPORTED_TARGET missing two
    case: 35d275a84a552514
    step 1:
      PkgConfig::ZED (INTERFACE_COMPILE_OPTIONS):
        3.21-3.23: -DTWO=a;b
        3.24-4.5: -DTWO=a b
      PkgConfig::ZED (TYPE):
        3.21-4.5: INTERFACE_LIBRARY
      RESULTS:
        3.6-3.11: |
          ZED_CFLAGS=-DTWO=a;b
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DTWO=a;b
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=
          ZED_LDFLAGS=
          ZED_LDFLAGS_OTHER=
          ZED_LIBDIR=
          ZED_LIBRARIES=
          ZED_LIBRARY_DIRS=
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=-DTWO=a;b
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DTWO=a;b
          ZED_STATIC_INCLUDE_DIRS=
          ZED_STATIC_LDFLAGS=
          ZED_STATIC_LDFLAGS_OTHER=
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=
          ZED_STATIC_LIBRARY_DIRS=
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=2
          ZED_missing_INCLUDEDIR=
          ZED_missing_LIBDIR=
          ZED_missing_PREFIX=
          ZED_missing_VERSION=
          ZED_two_INCLUDEDIR=
          ZED_two_LIBDIR=
          ZED_two_PREFIX=
          ZED_two_VERSION=
        3.12-3.15: |
          ZED_CFLAGS=-DTWO=a;b
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DTWO=a;b
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=
          ZED_LDFLAGS=
          ZED_LDFLAGS_OTHER=
          ZED_LIBDIR=
          ZED_LIBRARIES=
          ZED_LIBRARY_DIRS=
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=-DTWO=a;b
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DTWO=a;b
          ZED_STATIC_INCLUDE_DIRS=
          ZED_STATIC_LDFLAGS=
          ZED_STATIC_LDFLAGS_OTHER=
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=
          ZED_STATIC_LIBRARY_DIRS=
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=2
          ZED_missing_INCLUDEDIR=
          ZED_missing_LIBDIR=
          ZED_missing_PREFIX=
          ZED_missing_VERSION=
          ZED_two_INCLUDEDIR=
          ZED_two_LIBDIR=
          ZED_two_PREFIX=
          ZED_two_VERSION=
        3.16-3.23: |
          ZED_CFLAGS=-DTWO=a;b
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DTWO=a;b
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=
          ZED_LDFLAGS=
          ZED_LDFLAGS_OTHER=
          ZED_LIBDIR=
          ZED_LIBRARIES=
          ZED_LIBRARY_DIRS=
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=
          ZED_MODULE_NAME=two
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=-DTWO=a;b
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DTWO=a;b
          ZED_STATIC_INCLUDE_DIRS=
          ZED_STATIC_LDFLAGS=
          ZED_STATIC_LDFLAGS_OTHER=
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=
          ZED_STATIC_LIBRARY_DIRS=
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=2
          ZED_missing_INCLUDEDIR=
          ZED_missing_LIBDIR=
          ZED_missing_PREFIX=
          ZED_missing_VERSION=
          ZED_two_INCLUDEDIR=
          ZED_two_LIBDIR=
          ZED_two_PREFIX=
          ZED_two_VERSION=
        3.24-4.5: |
          ZED_CFLAGS=-DTWO=a b
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=-DTWO=a b
          ZED_FOUND=1
          ZED_INCLUDEDIR=
          ZED_INCLUDE_DIRS=
          ZED_LDFLAGS=
          ZED_LDFLAGS_OTHER=
          ZED_LIBDIR=
          ZED_LIBRARIES=
          ZED_LIBRARY_DIRS=
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_LINK_LIBRARIES=
          ZED_MODULE_NAME=two
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=-DTWO=a b
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=-DTWO=a b
          ZED_STATIC_INCLUDE_DIRS=
          ZED_STATIC_LDFLAGS=
          ZED_STATIC_LDFLAGS_OTHER=
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBRARIES=
          ZED_STATIC_LIBRARY_DIRS=
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=2
          ZED_missing_INCLUDEDIR=
          ZED_missing_LIBDIR=
          ZED_missing_PREFIX=
          ZED_missing_VERSION=
          ZED_two_INCLUDEDIR=
          ZED_two_LIBDIR=
          ZED_two_PREFIX=
          ZED_two_VERSION=
    run:
      result: success
  - row: CALL=check_modules, ASK=zed missing
    case: 9b79330cfbbb09bc
    step 1:
      RESULTS:
        3.6-3.15: |
          ZED_CFLAGS=
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=
          ZED_FOUND=
          ZED_INCLUDEDIR=
          ZED_LIBDIR=
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=
          ZED_missing_INCLUDEDIR=
          ZED_missing_LIBDIR=
          ZED_missing_PREFIX=
          ZED_missing_VERSION=
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=
          ZED_zed_PREFIX=
          ZED_zed_VERSION=
        3.16-4.5: |
          ZED_CFLAGS=
          ZED_CFLAGS_I=
          ZED_CFLAGS_OTHER=
          ZED_FOUND=
          ZED_INCLUDEDIR=
          ZED_LIBDIR=
          ZED_LIBS=
          ZED_LIBS_L=
          ZED_LIBS_OTHER=
          ZED_LIBS_PATHS=
          ZED_MODULE_NAME=
          ZED_PREFIX=
          ZED_STATIC_CFLAGS=
          ZED_STATIC_CFLAGS_I=
          ZED_STATIC_CFLAGS_OTHER=
          ZED_STATIC_LIBDIR=
          ZED_STATIC_LIBS=
          ZED_STATIC_LIBS_L=
          ZED_STATIC_LIBS_OTHER=
          ZED_STATIC_LIBS_PATHS=
          ZED_VERSION=
          ZED_missing_INCLUDEDIR=
          ZED_missing_LIBDIR=
          ZED_missing_PREFIX=
          ZED_missing_VERSION=
          ZED_zed_INCLUDEDIR=
          ZED_zed_LIBDIR=
          ZED_zed_PREFIX=
          ZED_zed_VERSION=
    run:
      result: success
