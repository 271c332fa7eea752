format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: SDK=x/SDKs/MacOSX.sdk
    case: 33c1dbe977c935d5
    step 1:
      CMAKE_OSX_SYSROOT: $ROOT/x/SDKs/MacOSX.sdk
      CMAKE_OSX_SYSROOT (cache): PATH=$ROOT/x/SDKs/MacOSX.sdk
      CMAKE_SYSTEM_FRAMEWORK_PATH: ~/Library/Frameworks;$ROOT/x/SDKs/MacOSX.sdk/Library/Frameworks;$ROOT/x/SDKs/MacOSX.sdk/Network/Library/Frameworks;$ROOT/x/SDKs/MacOSX.sdk/System/Library/Frameworks;$ROOT/x/Library/Frameworks;/Library/Frameworks;/Network/Library/Frameworks;/System/Library/Frameworks
      CMAKE_SYSTEM_PREFIX_PATH:
        3.6-3.8: /usr/local;/usr;/;/usr/local;$ROOT/x/SDKs/MacOSX.sdk/usr;/sw;/opt/local
        3.9-3.17: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt;$ROOT/x/SDKs/MacOSX.sdk/usr;/sw;/opt/local
        3.18-3.31: $ROOT/x/SDKs/MacOSX.sdk/usr/local;$ROOT/x/SDKs/MacOSX.sdk/usr;/usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt;/sw;/opt/local
        4.0-4.5: $ROOT/x/SDKs/MacOSX.sdk/usr/local;$ROOT/x/SDKs/MacOSX.sdk/usr;/usr/local;/usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt;/sw;/opt/local
    run:
      result: success
  - row: SDK=missing
    case: de43a5a603a0d5e7
    step 1:
      CMAKE_OSX_SYSROOT: ""
      CMAKE_OSX_SYSROOT (cache): PATH=$ROOT/missing
      CMAKE_SYSTEM_FRAMEWORK_PATH: ~/Library/Frameworks;/Library/Frameworks;/Network/Library/Frameworks;/System/Library/Frameworks
      CMAKE_SYSTEM_PREFIX_PATH:
        3.6-3.8: /usr/local;/usr;/;/usr/local;/sw;/opt/local
        3.9-3.31: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt;/sw;/opt/local
        4.0-4.5: /usr/local;/usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt;/sw;/opt/local
    run:
      diagnostics: [warning at project()]
      result: success
