format: 2
recorded:
  linux native: 3.13-4.5 3.19 3.21.0 3.21.1 3.21.2 3.25.0 every-patch
matrix:
  - row: DRIVER=cl, CPU=x86_64, HIDE=-U__clang__, SIZE=8
    case: 02c9d742b8ba47ae
    step 1:
      CMAKE_CL_64: 1
      CMAKE_C_COMPILER_ARCHITECTURE_ID: x64
      CMAKE_C_COMPILER_FRONTEND_VARIANT:
        3.15-3.25 3.21.0 3.21.1 3.21.2 3.25.0: ""
        3.26-4.5: MSVC
      CMAKE_C_COMPILER_ID: MSVC
      CMAKE_C_OUTPUT_EXTENSION: .obj
      CMAKE_C_PLATFORM_ID: Windows
      CMAKE_C_SIMULATE_ID: ""
      CMAKE_FIND_LIBRARY_PREFIXES:
        3.13-3.28 3.21.0 3.21.1 3.21.2: ""
        3.25.0 3.29-4.5: ;lib
      CMAKE_FIND_LIBRARY_SUFFIXES:
        3.13-3.28 3.21.0 3.21.1 3.21.2: .lib
        3.25.0: .lib;.a
        3.29-4.5: .dll.lib;.lib;.a
      CMAKE_IMPORT_LIBRARY_PREFIX: ""
      CMAKE_IMPORT_LIBRARY_SUFFIX: .lib
      CMAKE_LIBRARY_PATH_FLAG: "-LIBPATH:"
      CMAKE_LINK_LIBRARY_SUFFIX: .lib
      CMAKE_SIZEOF_VOID_P: 8
      CMAKE_STATIC_LIBRARY_PREFIX: ""
      CMAKE_STATIC_LIBRARY_SUFFIX: .lib
      MSVC: 1
      MSVC14: 1
      MSVC_CXX_ARCHITECTURE_ID: x64
      MSVC_C_ARCHITECTURE_ID: x64
      MSVC_IDE: 0
      MSVC_TOOLSET_VERSION:
        3.13: 141
        3.14-3.20 3.21.0 3.21.1 3.21.2: 142
        3.21-4.5 3.25.0: 143
      MSVC_VERSION: 1933
    step 2:
      BUILD_TYPE: Debug
      CXX_FLAGS:
        3.13-3.14: /DWIN32;/D_WINDOWS;/W3;/GR;/EHsc
        3.15-3.19: /DWIN32;/D_WINDOWS;/GR;/EHsc
        3.20-4.5 3.21.0 3.21.1 3.21.2 3.25.0: /DWIN32;/D_WINDOWS;/EHsc
      CXX_FLAGS_MINSIZEREL:
        3.13-3.14: /MD;/O1;/Ob1;/DNDEBUG
        3.15-4.5 3.21.0 3.21.1 3.21.2 3.25.0: /O1;/Ob1;/DNDEBUG
      CXX_FLAGS_RELWITHDEBINFO:
        3.13-3.14: /MD;/Zi;/O2;/Ob1;/DNDEBUG
        3.15-3.24 3.21.0 3.21.1 3.21.2: /Zi;/O2;/Ob1;/DNDEBUG
        3.25-4.5 3.25.0: /O2;/Ob1;/DNDEBUG
      C_FLAGS:
        3.13-3.14: /DWIN32;/D_WINDOWS;/W3
        3.15-4.5 3.21.0 3.21.1 3.21.2 3.25.0: /DWIN32;/D_WINDOWS
      C_FLAGS_DEBUG:
        3.13-3.14: /MDd;/Zi;/Ob0;/Od;/RTC1
        3.15-3.24 3.21.0 3.21.1 3.21.2: /Zi;/Ob0;/Od;/RTC1
        3.25-3.31 3.25.0: /Ob0;/Od;/RTC1
        4.0-4.5: /Ob0;/Od
      C_FLAGS_RELEASE:
        3.13-3.14: /MD;/O2;/Ob2;/DNDEBUG
        3.15-4.5 3.21.0 3.21.1 3.21.2 3.25.0: /O2;/Ob2;/DNDEBUG
      C_STANDARD_LIBRARIES: kernel32.lib;user32.lib;gdi32.lib;winspool.lib;shell32.lib;ole32.lib;oleaut32.lib;uuid.lib;comdlg32.lib;advapi32.lib
      EXE_LINKER_FLAGS:
        3.13-4.0 3.21.0 3.21.1 3.21.2 3.25.0: /machine:x64
        4.1-4.5: ""
      MODULE_LINKER_FLAGS_RELEASE: /INCREMENTAL:NO
      SHARED_LINKER_FLAGS_DEBUG: /debug;/INCREMENTAL
      STATIC_LINKER_FLAGS:
        3.13-4.0 3.21.0 3.21.1 3.21.2 3.25.0: /machine:x64
        4.1-4.5: ""
    step 3:
      ZED:
        3.13-3.28 3.21.0 3.21.1 3.21.2 3.25.0: $ROOT/a/lib/zed.lib
        3.29-4.5: $ROOT/a/lib/zed.dll.lib
      ZED (cache):
        3.13-3.28 3.21.0 3.21.1 3.21.2 3.25.0: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
        3.29-4.5: FILEPATH=$ROOT/a/lib/zed.dll.lib (Path to a library.)
      ZED (order):
        3.13-3.28 3.21.0 3.21.1 3.21.2: [$ROOT/a/lib/zed.lib]
        3.25.0: [$ROOT/a/lib/zed.lib, $ROOT/a/lib/libzed.lib, $ROOT/a/lib/libzed.a]
        3.29-4.5:
          - $ROOT/a/lib/zed.dll.lib
          - $ROOT/a/lib/zed.lib
          - $ROOT/a/lib/libzed.lib
          - $ROOT/a/lib/libzed.a
    step 4:
      RIGHT: TRUE
      RIGHT (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
      WRONG: FALSE
      WRONG (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
    run:
      result: success
  - row: DRIVER=cl, CPU=i686, HIDE=-U__clang__, SIZE=4
    case: e99ae372b3d96901
    step 1:
      CMAKE_CL_64: 0
      CMAKE_C_COMPILER_ARCHITECTURE_ID: X86
      CMAKE_C_COMPILER_FRONTEND_VARIANT:
        3.15-3.25 3.21.0 3.21.1 3.21.2 3.25.0: ""
        3.26-4.5: MSVC
      CMAKE_C_COMPILER_ID: MSVC
      CMAKE_C_OUTPUT_EXTENSION: .obj
      CMAKE_C_PLATFORM_ID: Windows
      CMAKE_C_SIMULATE_ID: ""
      CMAKE_FIND_LIBRARY_PREFIXES:
        3.13-3.28 3.21.0 3.21.1 3.21.2: ""
        3.25.0 3.29-4.5: ;lib
      CMAKE_FIND_LIBRARY_SUFFIXES:
        3.13-3.28 3.21.0 3.21.1 3.21.2: .lib
        3.25.0: .lib;.a
        3.29-4.5: .dll.lib;.lib;.a
      CMAKE_IMPORT_LIBRARY_PREFIX: ""
      CMAKE_IMPORT_LIBRARY_SUFFIX: .lib
      CMAKE_LIBRARY_PATH_FLAG: "-LIBPATH:"
      CMAKE_LINK_LIBRARY_SUFFIX: .lib
      CMAKE_SIZEOF_VOID_P: 4
      CMAKE_STATIC_LIBRARY_PREFIX: ""
      CMAKE_STATIC_LIBRARY_SUFFIX: .lib
      MSVC: 1
      MSVC14: 1
      MSVC_CXX_ARCHITECTURE_ID: X86
      MSVC_C_ARCHITECTURE_ID: X86
      MSVC_IDE: 0
      MSVC_TOOLSET_VERSION:
        3.13: 141
        3.14-3.20 3.21.0 3.21.1 3.21.2: 142
        3.21-4.5 3.25.0: 143
      MSVC_VERSION: 1933
    step 2:
      BUILD_TYPE: Debug
      CXX_FLAGS:
        3.13-3.14: /DWIN32;/D_WINDOWS;/W3;/GR;/EHsc
        3.15-3.19: /DWIN32;/D_WINDOWS;/GR;/EHsc
        3.20-4.5 3.21.0 3.21.1 3.21.2 3.25.0: /DWIN32;/D_WINDOWS;/EHsc
      CXX_FLAGS_MINSIZEREL:
        3.13-3.14: /MD;/O1;/Ob1;/DNDEBUG
        3.15-4.5 3.21.0 3.21.1 3.21.2 3.25.0: /O1;/Ob1;/DNDEBUG
      CXX_FLAGS_RELWITHDEBINFO:
        3.13-3.14: /MD;/Zi;/O2;/Ob1;/DNDEBUG
        3.15-3.24 3.21.0 3.21.1 3.21.2: /Zi;/O2;/Ob1;/DNDEBUG
        3.25-4.5 3.25.0: /O2;/Ob1;/DNDEBUG
      C_FLAGS:
        3.13-3.14: /DWIN32;/D_WINDOWS;/W3
        3.15-4.5 3.21.0 3.21.1 3.21.2 3.25.0: /DWIN32;/D_WINDOWS
      C_FLAGS_DEBUG:
        3.13-3.14: /MDd;/Zi;/Ob0;/Od;/RTC1
        3.15-3.24 3.21.0 3.21.1 3.21.2: /Zi;/Ob0;/Od;/RTC1
        3.25-3.31 3.25.0: /Ob0;/Od;/RTC1
        4.0-4.5: /Ob0;/Od
      C_FLAGS_RELEASE:
        3.13-3.14: /MD;/O2;/Ob2;/DNDEBUG
        3.15-4.5 3.21.0 3.21.1 3.21.2 3.25.0: /O2;/Ob2;/DNDEBUG
      C_STANDARD_LIBRARIES: kernel32.lib;user32.lib;gdi32.lib;winspool.lib;shell32.lib;ole32.lib;oleaut32.lib;uuid.lib;comdlg32.lib;advapi32.lib
      EXE_LINKER_FLAGS:
        3.13-4.0 3.21.0 3.21.1 3.21.2 3.25.0: /machine:X86
        4.1-4.5: ""
      MODULE_LINKER_FLAGS_RELEASE: /INCREMENTAL:NO
      SHARED_LINKER_FLAGS_DEBUG: /debug;/INCREMENTAL
      STATIC_LINKER_FLAGS:
        3.13-4.0 3.21.0 3.21.1 3.21.2 3.25.0: /machine:X86
        4.1-4.5: ""
    step 3:
      ZED:
        3.13-3.28 3.21.0 3.21.1 3.21.2 3.25.0: $ROOT/a/lib/zed.lib
        3.29-4.5: $ROOT/a/lib/zed.dll.lib
      ZED (cache):
        3.13-3.28 3.21.0 3.21.1 3.21.2 3.25.0: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
        3.29-4.5: FILEPATH=$ROOT/a/lib/zed.dll.lib (Path to a library.)
      ZED (order):
        3.13-3.28 3.21.0 3.21.1 3.21.2: [$ROOT/a/lib/zed.lib]
        3.25.0: [$ROOT/a/lib/zed.lib, $ROOT/a/lib/libzed.lib, $ROOT/a/lib/libzed.a]
        3.29-4.5:
          - $ROOT/a/lib/zed.dll.lib
          - $ROOT/a/lib/zed.lib
          - $ROOT/a/lib/libzed.lib
          - $ROOT/a/lib/libzed.a
    step 4:
      RIGHT: TRUE
      RIGHT (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
      WRONG: FALSE
      WRONG (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
    run:
      result: success
  - row: DRIVER=clang-cl, CPU=x86_64, HIDE=, SIZE=8
    case: a71572f918f445f6
    step 1:
      CMAKE_CL_64: 1
      CMAKE_C_COMPILER_ARCHITECTURE_ID: x64
      CMAKE_C_COMPILER_FRONTEND_VARIANT:
        3.15-4.5 3.21.0 3.21.1 3.21.2 3.25.0: MSVC
      CMAKE_C_COMPILER_ID: Clang
      CMAKE_C_OUTPUT_EXTENSION: .obj
      CMAKE_C_PLATFORM_ID: Windows
      CMAKE_C_SIMULATE_ID: MSVC
      CMAKE_FIND_LIBRARY_PREFIXES:
        3.13-3.28 3.21.0 3.21.1 3.21.2: ""
        3.25.0 3.29-4.5: ;lib
      CMAKE_FIND_LIBRARY_SUFFIXES:
        3.13-3.28 3.21.0 3.21.1 3.21.2: .lib
        3.25.0: .lib;.a
        3.29-4.5: .dll.lib;.lib;.a
      CMAKE_IMPORT_LIBRARY_PREFIX: ""
      CMAKE_IMPORT_LIBRARY_SUFFIX: .lib
      CMAKE_LIBRARY_PATH_FLAG: "-LIBPATH:"
      CMAKE_LINK_LIBRARY_SUFFIX: .lib
      CMAKE_SIZEOF_VOID_P: 8
      CMAKE_STATIC_LIBRARY_PREFIX: ""
      CMAKE_STATIC_LIBRARY_SUFFIX: .lib
      MSVC: 1
      MSVC14: 1
      MSVC_CXX_ARCHITECTURE_ID: x64
      MSVC_C_ARCHITECTURE_ID: x64
      MSVC_IDE: 0
      MSVC_TOOLSET_VERSION:
        3.13: 141
        3.14-3.20 3.21.0 3.21.1 3.21.2: 142
        3.21-4.5 3.25.0: 143
      MSVC_VERSION: 1933
    step 2:
      BUILD_TYPE: Debug
      CXX_FLAGS:
        3.13-3.14: /DWIN32;/D_WINDOWS;/W3;/GR;/EHsc
        3.15-3.19: /DWIN32;/D_WINDOWS;/GR;/EHsc
        3.20-4.5 3.21.0 3.21.1 3.21.2 3.25.0: /DWIN32;/D_WINDOWS;/EHsc
      CXX_FLAGS_MINSIZEREL:
        3.13-3.14: /MD;/O1;/Ob1;/DNDEBUG
        3.15-4.5 3.21.0 3.21.1 3.21.2 3.25.0: /O1;/Ob1;/DNDEBUG
      CXX_FLAGS_RELWITHDEBINFO:
        3.13-3.14: /MD;/Zi;/O2;/Ob1;/DNDEBUG
        3.15-3.24 3.21.0 3.21.1 3.21.2: /Zi;/O2;/Ob1;/DNDEBUG
        3.25-4.5 3.25.0: /O2;/Ob1;/DNDEBUG
      C_FLAGS:
        3.13-3.14: /DWIN32;/D_WINDOWS;/W3
        3.15-4.5 3.21.0 3.21.1 3.21.2 3.25.0: /DWIN32;/D_WINDOWS
      C_FLAGS_DEBUG:
        3.13-3.14: /MDd;/Zi;/Ob0;/Od;/RTC1
        3.15-3.24 3.21.0 3.21.1 3.21.2: /Zi;/Ob0;/Od;/RTC1
        3.25-3.31 3.25.0: /Ob0;/Od;/RTC1
        4.0-4.5: /Ob0;/Od
      C_FLAGS_RELEASE:
        3.13-3.14: /MD;/O2;/Ob2;/DNDEBUG
        3.15-4.5 3.21.0 3.21.1 3.21.2 3.25.0: /O2;/Ob2;/DNDEBUG
      C_STANDARD_LIBRARIES: kernel32.lib;user32.lib;gdi32.lib;winspool.lib;shell32.lib;ole32.lib;oleaut32.lib;uuid.lib;comdlg32.lib;advapi32.lib
      EXE_LINKER_FLAGS:
        3.13-4.0 3.21.0 3.21.1 3.21.2 3.25.0: /machine:x64
        4.1-4.5: ""
      MODULE_LINKER_FLAGS_RELEASE: /INCREMENTAL:NO
      SHARED_LINKER_FLAGS_DEBUG: /debug;/INCREMENTAL
      STATIC_LINKER_FLAGS:
        3.13-4.0 3.21.0 3.21.1 3.21.2 3.25.0: /machine:x64
        4.1-4.5: ""
    step 3:
      ZED:
        3.13-3.28 3.21.0 3.21.1 3.21.2 3.25.0: $ROOT/a/lib/zed.lib
        3.29-4.5: $ROOT/a/lib/zed.dll.lib
      ZED (cache):
        3.13-3.28 3.21.0 3.21.1 3.21.2 3.25.0: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
        3.29-4.5: FILEPATH=$ROOT/a/lib/zed.dll.lib (Path to a library.)
      ZED (order):
        3.13-3.28 3.21.0 3.21.1 3.21.2: [$ROOT/a/lib/zed.lib]
        3.25.0: [$ROOT/a/lib/zed.lib, $ROOT/a/lib/libzed.lib, $ROOT/a/lib/libzed.a]
        3.29-4.5:
          - $ROOT/a/lib/zed.dll.lib
          - $ROOT/a/lib/zed.lib
          - $ROOT/a/lib/libzed.lib
          - $ROOT/a/lib/libzed.a
    step 4:
      RIGHT: TRUE
      RIGHT (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
      WRONG: FALSE
      WRONG (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
    run:
      result: success
