title: Xcode's tools turn the name of an SDK into its directory
rules: [platform.apple-sdk-name]
platforms: [linux]
needs: [processes]
matrix:
  - {NAME: macosx14.0, FAILS: false}
  - {NAME: macosx11.0, FAILS: <3.7}
  - {NAME: macosx, FAILS: <3.7}
tree:
  bin/sw_vers: {executable: true, content: "#!/bin/sh\necho 14.0\n"}
  bin/xcodebuild: {executable: true, content: "#!/bin/sh\necho $ROOT/from-xcodebuild/$2.sdk\n"}
  bin/xcrun: {executable: true, content: "#!/bin/sh\necho $ROOT/from-xcrun/$2.sdk\n"}
  bin/uname: {executable: true, content: "#!/bin/sh\nexec /bin/uname \"$@\"\n"}
  from-xcodebuild/$NAME.sdk/usr/include/zed.h:
  from-xcrun/$NAME.sdk/usr/include/zed.h:
env: {PATH: $ROOT/bin, SDKROOT: $NAME, MACOSX_DEPLOYMENT_TARGET: "12.3"}
cache: {CMAKE_SYSTEM_NAME: Darwin}
steps:
  - find_path: ZED zed.h
    observe: [CMAKE_OSX_SYSROOT]
    fails: $FAILS
  - code: set(RUNS_ON "${CMAKE_OSX_DEPLOYMENT_TARGET}")
    observe: [RUNS_ON]
