format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: ac6a7642df6f9c44
step 1:
  CMAKE_CXX_COMPILE_OPTIONS_IPO:
    3.9-3.23: -flto;-fno-fat-lto-objects
    3.24-4.5: -flto=auto;-fno-fat-lto-objects
  CMAKE_CXX_LINK_MODE:
    4.0-4.5: DRIVER
  CMAKE_CXX_LINK_OPTIONS_PIE:
    3.14-4.5: -fPIE;-pie
  CMAKE_CXX_SOURCE_FILE_EXTENSIONS:
    3.6-3.15: C;M;c++;cc;cpp;cxx;mm;CPP
    3.16-3.19: C;M;c++;cc;cpp;cxx;m;mm;CPP
    3.20: C;M;c++;cc;cpp;cxx;m;mm;mpp;CPP
    3.21-3.26: C;M;c++;cc;cpp;cxx;m;mm;mpp;CPP;ixx;cppm
    3.27-4.5: C;M;c++;cc;cpp;cxx;m;mm;mpp;CPP;ixx;cppm;ccm;cxxm;c++m
  CMAKE_EFFECTIVE_SYSTEM_NAME:
    3.12-4.5: Linux
  CMAKE_LINK_LIBRARY_USING_NEEDED_LIBRARY_SUPPORTED:
    4.5: TRUE
  CMAKE_LINK_LIBRARY_USING_WHOLE_ARCHIVE_SUPPORTED:
    3.24-4.5: TRUE
  DIRECTORIES:
    3.6-3.26: kept;excluded
    3.27-4.5: kept
  EMPTY:
    3.10-4.0: CXX_COMPILER_ARCHITECTURE_ID
  KNOWN:
    3.29-4.0: CXX_COMPILER_LINKER;CXX_COMPILER_LINKER_ID;CXX_COMPILER_LINKER_VERSION
    4.1-4.5: CXX_COMPILER_ARCHITECTURE_ID;CXX_COMPILER_LINKER;CXX_COMPILER_LINKER_ID;CXX_COMPILER_LINKER_VERSION
  LAUNCHER:
    3.6-3.20: ""
    3.21-4.5: env
  MATHS:
    3.6-4.0: ;m;
    4.1-4.5: ""
step 2:
  ZED_FLAGS:
    3.11-4.5: -quick
  ZED_FLAGS (cache):
    3.11-4.5: STRING=-quick (Flags for zed during all build types.)
  ZED_FLAGS_DEBUG:
    3.11-4.5: -careful
  ZED_FLAGS_DEBUG (cache):
    3.11-4.5: STRING=-careful (Flags for zed during DEBUG builds.)
  ZED_FLAGS_ODD:
    3.11-4.5: ""
  ZED_FLAGS_ODD (cache):
    3.11-4.5: STRING= (Flags for zed during ODD builds.)
  ZED_FLAGS_RELEASE:
    3.11-4.5: ""
  ZED_FLAGS_RELEASE (cache):
    3.11-4.5: STRING= (Flags for zed during RELEASE builds.)
run:
  result: success
