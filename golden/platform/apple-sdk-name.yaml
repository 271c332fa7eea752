format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: NAME=macosx14.0, FAILS=false
    case: 05f58af73dcef8ce
    step 1:
      CMAKE_OSX_SYSROOT:
        3.6-3.16: $ROOT/from-xcodebuild/macosx14.0.sdk
        3.17-4.5: $ROOT/from-xcrun/macosx14.0.sdk
      CMAKE_OSX_SYSROOT (cache): STRING=macosx14.0 (The product will be built against the headers and libraries located inside the indicated SDK.)
      ZED:
        3.6-3.16: $ROOT/from-xcodebuild/macosx14.0.sdk/usr/include
        3.17-4.5: $ROOT/from-xcrun/macosx14.0.sdk/usr/include
      ZED (cache):
        3.6-3.16: PATH=$ROOT/from-xcodebuild/macosx14.0.sdk/usr/include (Path to a file.)
        3.17-4.5: PATH=$ROOT/from-xcrun/macosx14.0.sdk/usr/include (Path to a file.)
    step 2:
      RUNS_ON:
        3.6-4.3: 12.3
        4.4-4.5: ""
    run:
      result: success
  - row: NAME=macosx11.0, FAILS=<3.7
    case: b52a65ce52859f92
    step 1:
      CMAKE_OSX_SYSROOT:
        3.6: macosx11.0
        3.7-3.16: $ROOT/from-xcodebuild/macosx11.0.sdk
        3.17-4.5: $ROOT/from-xcrun/macosx11.0.sdk
      CMAKE_OSX_SYSROOT (cache): STRING=macosx11.0 (The product will be built against the headers and libraries located inside the indicated SDK.)
      ZED:
        3.7-3.16: $ROOT/from-xcodebuild/macosx11.0.sdk/usr/include
        3.17-4.5: $ROOT/from-xcrun/macosx11.0.sdk/usr/include
      ZED (cache):
        3.7-3.16: PATH=$ROOT/from-xcodebuild/macosx11.0.sdk/usr/include (Path to a file.)
        3.17-4.5: PATH=$ROOT/from-xcrun/macosx11.0.sdk/usr/include (Path to a file.)
    step 2:
      RUNS_ON:
        3.7-4.3: 12.3
        4.4-4.5: ""
    run:
      diagnostics:
        3.6: [error at project()]
      result:
        3.6: error before the end of step 1
        3.7-4.5: success
  - row: NAME=macosx, FAILS=<3.7
    case: 841d6c75f962a29a
    step 1:
      CMAKE_OSX_SYSROOT:
        3.6: macosx
        3.7-3.16: $ROOT/from-xcodebuild/macosx.sdk
        3.17-4.5: $ROOT/from-xcrun/macosx.sdk
      CMAKE_OSX_SYSROOT (cache): STRING=macosx (The product will be built against the headers and libraries located inside the indicated SDK.)
      ZED:
        3.7-3.16: $ROOT/from-xcodebuild/macosx.sdk/usr/include
        3.17-4.5: $ROOT/from-xcrun/macosx.sdk/usr/include
      ZED (cache):
        3.7-3.16: PATH=$ROOT/from-xcodebuild/macosx.sdk/usr/include (Path to a file.)
        3.17-4.5: PATH=$ROOT/from-xcrun/macosx.sdk/usr/include (Path to a file.)
    step 2:
      RUNS_ON:
        3.7-4.3: 12.3
        4.4-4.5: ""
    run:
      diagnostics:
        3.6: [error at project()]
      result:
        3.6: error before the end of step 1
        3.7-4.5: success
