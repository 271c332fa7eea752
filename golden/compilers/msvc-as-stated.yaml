format: 2
recorded:
  linux native: 3.10-4.5 3.19 every-patch
matrix:
  - row: ID=MSVC, VERSION=18.0.40629.0, LIKE=, FRONT=MSVC, CPU=X86
    case: 2c98fbb018001a2a
    step 1:
      BUILD_TYPE: Debug
      CMAKE_CL_64: 0
      CXX_FLAGS: /DWIN32;/D_WINDOWS;/W3;/GR;/EHsc
      CXX_FLAGS_DEBUG: /MDd;/Zi;/Ob0;/Od;/RTC1
      CXX_FLAGS_MINSIZEREL: /MD;/O1;/Ob1;/DNDEBUG
      CXX_FLAGS_RELEASE: /MD;/O2;/Ob2;/DNDEBUG
      CXX_FLAGS_RELWITHDEBINFO: /MD;/Zi;/O2;/Ob1;/DNDEBUG
      EXE_LINKER_FLAGS: /machine:X86
      MSVC: 1
      MSVC12: 1
      MSVC_TOOLSET_VERSION:
        3.12-4.5: 120
      MSVC_VERSION: 1800
      SHARED_LINKER_FLAGS_DEBUG: /debug;/INCREMENTAL
      STATIC_LINKER_FLAGS: /machine:X86
    step 2:
      ZED: $ROOT/a/lib/zed.lib
      ZED (cache): FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
    run:
      result: success
  - row: ID=MSVC, VERSION=19.0.24215.1, LIKE=, FRONT=MSVC, CPU=x64
    case: 652927c8963b0493
    step 1:
      BUILD_TYPE: Debug
      CMAKE_CL_64: 1
      CXX_FLAGS: /DWIN32;/D_WINDOWS;/W3;/GR;/EHsc
      CXX_FLAGS_DEBUG: /MDd;/Zi;/Ob0;/Od;/RTC1
      CXX_FLAGS_MINSIZEREL: /MD;/O1;/Ob1;/DNDEBUG
      CXX_FLAGS_RELEASE: /MD;/O2;/Ob2;/DNDEBUG
      CXX_FLAGS_RELWITHDEBINFO: /MD;/Zi;/O2;/Ob1;/DNDEBUG
      EXE_LINKER_FLAGS: /machine:x64
      MSVC: 1
      MSVC14: 1
      MSVC_TOOLSET_VERSION:
        3.12-4.5: 140
      MSVC_VERSION: 1900
      SHARED_LINKER_FLAGS_DEBUG: /debug;/INCREMENTAL
      STATIC_LINKER_FLAGS: /machine:x64
    step 2:
      ZED: $ROOT/a/lib/zed.lib
      ZED (cache): FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
    run:
      result: success
  - row: ID=MSVC, VERSION=19.29.30159.0, LIKE=, FRONT=MSVC, CPU=ARM64
    case: 2e9c91637ff0a651
    step 1:
      BUILD_TYPE: Debug
      CMAKE_CL_64: 1
      CXX_FLAGS:
        3.10-3.16: /DWIN32;/D_WINDOWS;/W3
        3.17-4.5: /DWIN32;/D_WINDOWS;/W3;/GR;/EHsc
      CXX_FLAGS_DEBUG:
        3.10-3.16: /MDd;/Zi;/Ob0;/Od
        3.17-4.5: /MDd;/Zi;/Ob0;/Od;/RTC1
      CXX_FLAGS_MINSIZEREL: /MD;/O1;/Ob1;/DNDEBUG
      CXX_FLAGS_RELEASE: /MD;/O2;/Ob2;/DNDEBUG
      CXX_FLAGS_RELWITHDEBINFO: /MD;/Zi;/O2;/Ob1;/DNDEBUG
      EXE_LINKER_FLAGS: /machine:ARM64
      MSVC: 1
      MSVC14: 1
      MSVC_TOOLSET_VERSION:
        3.12-3.13: 141
        3.14-4.5: 142
      MSVC_VERSION: 1929
      SHARED_LINKER_FLAGS_DEBUG: /debug;/INCREMENTAL
      STATIC_LINKER_FLAGS: /machine:ARM64
    step 2:
      ZED: $ROOT/a/lib/zed.lib
      ZED (cache): FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
    run:
      result: success
  - row: ID=MSVC, VERSION=19.50.35717.0, LIKE=, FRONT=MSVC, CPU=x64
    recorded:
      linux native: 3.10-4.5 3.19 3.21.0 3.21.1 3.21.2 every-patch
    case: 0846933c08646cd5
    step 1:
      BUILD_TYPE: Debug
      CMAKE_CL_64: 1
      CXX_FLAGS: /DWIN32;/D_WINDOWS;/W3;/GR;/EHsc
      CXX_FLAGS_DEBUG: /MDd;/Zi;/Ob0;/Od;/RTC1
      CXX_FLAGS_MINSIZEREL: /MD;/O1;/Ob1;/DNDEBUG
      CXX_FLAGS_RELEASE: /MD;/O2;/Ob2;/DNDEBUG
      CXX_FLAGS_RELWITHDEBINFO: /MD;/Zi;/O2;/Ob1;/DNDEBUG
      EXE_LINKER_FLAGS: /machine:x64
      MSVC: 1
      MSVC14: 1
      MSVC_TOOLSET_VERSION:
        3.12-3.13: 141
        3.14-3.20 3.21.0 3.21.1 3.21.2: 142
        3.21-4.1: 143
        4.2-4.5: 145
      MSVC_VERSION: 1950
      SHARED_LINKER_FLAGS_DEBUG: /debug;/INCREMENTAL
      STATIC_LINKER_FLAGS: /machine:x64
    step 2:
      ZED: $ROOT/a/lib/zed.lib
      ZED (cache): FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
    run:
      result: success
  - row: ID=Clang, VERSION=14.0.6, LIKE=MSVC, FRONT=MSVC, CPU=x64
    recorded:
      linux native: 3.10-4.5 3.19 3.21.0 3.21.1 3.21.2 every-patch
    case: d21c7bedfeb736c6
    step 1:
      BUILD_TYPE: Debug
      CMAKE_CL_64: 1
      CXX_FLAGS: /DWIN32;/D_WINDOWS;/W3;/GR;/EHsc
      CXX_FLAGS_DEBUG: /MDd;/Zi;/Ob0;/Od;/RTC1
      CXX_FLAGS_MINSIZEREL: /MD;/O1;/Ob1;/DNDEBUG
      CXX_FLAGS_RELEASE: /MD;/O2;/Ob2;/DNDEBUG
      CXX_FLAGS_RELWITHDEBINFO: /MD;/Zi;/O2;/Ob1;/DNDEBUG
      EXE_LINKER_FLAGS: /machine:x64
      MSVC: 1
      MSVC14: 1
      MSVC_TOOLSET_VERSION:
        3.12-3.13: 141
        3.14-3.20 3.21.0 3.21.1 3.21.2: 142
        3.21-4.5: 143
      MSVC_VERSION: 1933
      SHARED_LINKER_FLAGS_DEBUG: /debug;/INCREMENTAL
      STATIC_LINKER_FLAGS: /machine:x64
    step 2:
      ZED: $ROOT/a/lib/zed.lib
      ZED (cache): FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
    run:
      result: success
  - row: ID=Clang, VERSION=14.0.6, LIKE=MSVC, FRONT=GNU, CPU=x64
    case: 2ccc0c775c4d8a6f
    step 1:
      BUILD_TYPE: Debug
      CMAKE_CL_64:
        3.10-3.14: 1
      CXX_FLAGS:
        3.10-3.14: /DWIN32;/D_WINDOWS;/W3;/GR;/EHsc
        3.15-4.5: ""
      CXX_FLAGS_DEBUG:
        3.10-3.14: /MDd;/Zi;/Ob0;/Od;/RTC1
        3.15-3.24: -g;-Xclang;-gcodeview;-O0;-D_DEBUG;-D_DLL;-D_MT;-Xclang;--dependent-lib=msvcrtd
        3.25-4.5: -O0;-g;-Xclang;-gcodeview;-D_DEBUG;-D_DLL;-D_MT;-Xclang;--dependent-lib=msvcrtd
      CXX_FLAGS_MINSIZEREL:
        3.10-3.14: /MD;/O1;/Ob1;/DNDEBUG
        3.15-4.5: -Os;-DNDEBUG;-D_DLL;-D_MT;-Xclang;--dependent-lib=msvcrt
      CXX_FLAGS_RELEASE:
        3.10-3.14: /MD;/O2;/Ob2;/DNDEBUG
        3.15-4.5: -O3;-DNDEBUG;-D_DLL;-D_MT;-Xclang;--dependent-lib=msvcrt
      CXX_FLAGS_RELWITHDEBINFO:
        3.10-3.14: /MD;/Zi;/O2;/Ob1;/DNDEBUG
        3.15-3.24: -O2;-g;-DNDEBUG;-Xclang;-gcodeview;-D_DLL;-D_MT;-Xclang;--dependent-lib=msvcrt
        3.25-4.5: -O2;-DNDEBUG;-g;-Xclang;-gcodeview;-D_DLL;-D_MT;-Xclang;--dependent-lib=msvcrt
      EXE_LINKER_FLAGS:
        3.10-3.14: /machine:x64
        3.15-4.5: ""
      MSVC:
        3.10-3.14: 1
      MSVC14:
        3.10-3.14: 1
      MSVC_TOOLSET_VERSION:
        3.12-3.13: 141
        3.14: 142
      MSVC_VERSION: 1933
      SHARED_LINKER_FLAGS_DEBUG:
        3.10-3.14: /debug;/INCREMENTAL
        3.15-4.5: ""
      STATIC_LINKER_FLAGS:
        3.10-3.14: /machine:x64
        3.15-4.5: ""
    step 2:
      ZED:
        3.10-3.14: $ROOT/a/lib/zed.lib
        3.15-4.5: $ROOT/a/lib/libzed.a
      ZED (cache):
        3.10-3.14: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
        3.15-4.5: FILEPATH=$ROOT/a/lib/libzed.a (Path to a library.)
    run:
      result: success
