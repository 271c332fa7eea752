format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: HOST=13.1.2, OLDEST=, PLACE=SDKs
    case: ad201bba7267b6a7
    step 1:
      CMAKE_OSX_SYSROOT:
        3.6-3.18: $ROOT/x/SDKs/MacOSX13.1.sdk
        3.19-3.31: $ROOT/x/SDKs/MacOSX14.2.sdk
        4.0-4.5: ""
      CMAKE_OSX_SYSROOT (cache):
        3.6-3.18: PATH=$ROOT/x/SDKs/MacOSX13.1.sdk (The product will be built against the headers and libraries located inside the indicated SDK.)
        3.19-3.31: PATH=$ROOT/x/SDKs/MacOSX14.2.sdk (The product will be built against the headers and libraries located inside the indicated SDK.)
        4.0-4.5: STRING= (The product will be built against the headers and libraries located inside the indicated SDK.)
      OSX_DEVELOPER_ROOT: $ROOT/x
      ZED:
        3.6-3.18: $ROOT/x/SDKs/MacOSX13.1.sdk/usr/include
        3.19-3.31: $ROOT/x/SDKs/MacOSX14.2.sdk/usr/include
        4.0-4.5: $ROOT/x/SDKs/MacOSX.sdk/usr/include
      ZED (cache):
        3.6-3.18: PATH=$ROOT/x/SDKs/MacOSX13.1.sdk/usr/include (Path to a file.)
        3.19-3.31: PATH=$ROOT/x/SDKs/MacOSX14.2.sdk/usr/include (Path to a file.)
        4.0-4.5: PATH=$ROOT/x/SDKs/MacOSX.sdk/usr/include (Path to a file.)
    step 2:
      RUNS_ON: ""
    run:
      result: success
  - row: HOST=12.0, OLDEST=, PLACE=Platforms/MacOSX.platform/Developer/SDKs
    case: 3c513f0e08957ff6
    step 1:
      CMAKE_OSX_SYSROOT:
        3.6-3.31: $ROOT/x/Platforms/MacOSX.platform/Developer/SDKs/MacOSX14.2.sdk
        4.0-4.5: ""
      CMAKE_OSX_SYSROOT (cache):
        3.6-3.31: PATH=$ROOT/x/Platforms/MacOSX.platform/Developer/SDKs/MacOSX14.2.sdk (The product will be built against the headers and libraries located inside the indicated SDK.)
        4.0-4.5: STRING= (The product will be built against the headers and libraries located inside the indicated SDK.)
      OSX_DEVELOPER_ROOT: $ROOT/x
      ZED:
        3.6-3.31: $ROOT/x/Platforms/MacOSX.platform/Developer/SDKs/MacOSX14.2.sdk/usr/include
        4.0-4.5: $ROOT/x/Platforms/MacOSX.platform/Developer/SDKs/MacOSX.sdk/usr/include
      ZED (cache):
        3.6-3.31: PATH=$ROOT/x/Platforms/MacOSX.platform/Developer/SDKs/MacOSX14.2.sdk/usr/include (Path to a file.)
        4.0-4.5: PATH=$ROOT/x/Platforms/MacOSX.platform/Developer/SDKs/MacOSX.sdk/usr/include (Path to a file.)
    step 2:
      RUNS_ON:
        3.6: 12.0
        3.7-4.5: ""
    run:
      result: success
  - row: HOST=13.1, OLDEST=9.5, PLACE=SDKs
    case: 038fe0cbd83afa66
    step 1:
      CMAKE_OSX_SYSROOT:
        3.6-3.18: $ROOT/x/SDKs/MacOSX9.5.sdk
        3.19-3.31: $ROOT/x/SDKs/MacOSX14.2.sdk
        4.0-4.5: ""
      CMAKE_OSX_SYSROOT (cache):
        3.6-3.18: PATH=$ROOT/x/SDKs/MacOSX9.5.sdk (The product will be built against the headers and libraries located inside the indicated SDK.)
        3.19-3.31: PATH=$ROOT/x/SDKs/MacOSX14.2.sdk (The product will be built against the headers and libraries located inside the indicated SDK.)
        4.0-4.5: STRING= (The product will be built against the headers and libraries located inside the indicated SDK.)
      OSX_DEVELOPER_ROOT: $ROOT/x
      ZED:
        3.6-3.18: $ROOT/x/SDKs/MacOSX9.5.sdk/usr/include
        3.19-3.31: $ROOT/x/SDKs/MacOSX14.2.sdk/usr/include
        4.0-4.5: $ROOT/x/SDKs/MacOSX.sdk/usr/include
      ZED (cache):
        3.6-3.18: PATH=$ROOT/x/SDKs/MacOSX9.5.sdk/usr/include (Path to a file.)
        3.19-3.31: PATH=$ROOT/x/SDKs/MacOSX14.2.sdk/usr/include (Path to a file.)
        4.0-4.5: PATH=$ROOT/x/SDKs/MacOSX.sdk/usr/include (Path to a file.)
    step 2:
      RUNS_ON: 9.5
    run:
      result: success
  - row: HOST=15.0, OLDEST=11.0, PLACE=SDKs
    case: a85987f479b299fc
    step 1:
      CMAKE_OSX_SYSROOT:
        3.6-3.31: $ROOT/x/SDKs/MacOSX14.2.sdk
        4.0-4.5: ""
      CMAKE_OSX_SYSROOT (cache):
        3.6-3.31: PATH=$ROOT/x/SDKs/MacOSX14.2.sdk (The product will be built against the headers and libraries located inside the indicated SDK.)
        4.0-4.5: STRING= (The product will be built against the headers and libraries located inside the indicated SDK.)
      OSX_DEVELOPER_ROOT: $ROOT/x
      ZED:
        3.6-3.31: $ROOT/x/SDKs/MacOSX14.2.sdk/usr/include
        4.0-4.5: $ROOT/x/SDKs/MacOSX.sdk/usr/include
      ZED (cache):
        3.6-3.31: PATH=$ROOT/x/SDKs/MacOSX14.2.sdk/usr/include (Path to a file.)
        4.0-4.5: PATH=$ROOT/x/SDKs/MacOSX.sdk/usr/include (Path to a file.)
    step 2:
      RUNS_ON: 11.0
    run:
      result: success
  - row: HOST=13.1, OLDEST=, PLACE=elsewhere
    case: 5821cd2e6bba1124
    step 1:
      CMAKE_OSX_SYSROOT: ""
      CMAKE_OSX_SYSROOT (cache): STRING= (The product will be built against the headers and libraries located inside the indicated SDK.)
      OSX_DEVELOPER_ROOT: $ROOT/x
      ZED:
        3.6-3.31: ZED-NOTFOUND
        4.0-4.5: $ROOT/x/elsewhere/MacOSX.sdk/usr/include
      ZED (cache):
        3.6-3.31: PATH=ZED-NOTFOUND (Path to a file.)
        4.0-4.5: PATH=$ROOT/x/elsewhere/MacOSX.sdk/usr/include (Path to a file.)
    step 2:
      RUNS_ON: ""
    run:
      result: success
