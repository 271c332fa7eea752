format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: PROCESSOR=arm64
    case: dcada549741942d0
    step 1:
      APPLE: 1
      CMAKE_EXTRA_SHARED_LIBRARY_SUFFIXES:
        3.18-4.5: .tbd;.so
      CMAKE_FIND_APPBUNDLE: FIRST
      CMAKE_FIND_FRAMEWORK: FIRST
      CMAKE_FIND_LIBRARY_SUFFIXES: .tbd;.dylib;.so;.a
      CMAKE_OSX_SYSROOT: ""
      CMAKE_OSX_SYSROOT (cache): STRING= (The product will be built against the headers and libraries located inside the indicated SDK.)
      CMAKE_SHARED_MODULE_SUFFIX: .so
      CMAKE_SYSTEM_FRAMEWORK_PATH: ~/Library/Frameworks;/Library/Frameworks;/Network/Library/Frameworks;/System/Library/Frameworks
      PREFIXES:
        3.6-3.8: /usr/local;/usr;/;/usr/local;/sw;/opt/local
        3.9-3.18: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt;/sw;/opt/local
        3.19-4.5: /opt/homebrew;/usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt;/sw;/opt/local
      UNIX: 1
    run:
      result: success
  - row: PROCESSOR=x86_64
    case: a516f4121c35eddc
    step 1:
      APPLE: 1
      CMAKE_EXTRA_SHARED_LIBRARY_SUFFIXES:
        3.18-4.5: .tbd;.so
      CMAKE_FIND_APPBUNDLE: FIRST
      CMAKE_FIND_FRAMEWORK: FIRST
      CMAKE_FIND_LIBRARY_SUFFIXES: .tbd;.dylib;.so;.a
      CMAKE_OSX_SYSROOT: ""
      CMAKE_OSX_SYSROOT (cache): STRING= (The product will be built against the headers and libraries located inside the indicated SDK.)
      CMAKE_SHARED_MODULE_SUFFIX: .so
      CMAKE_SYSTEM_FRAMEWORK_PATH: ~/Library/Frameworks;/Library/Frameworks;/Network/Library/Frameworks;/System/Library/Frameworks
      PREFIXES:
        3.6-3.8: /usr/local;/usr;/;/usr/local;/sw;/opt/local
        3.9-3.31: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt;/sw;/opt/local
        4.0-4.5: /usr/local;/usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt;/sw;/opt/local
      UNIX: 1
    run:
      result: success
