title: Before 4.0 an SDK is picked from Xcode's by its version, and later the one that xcrun names is searched
rules: [platform.apple-sdk-search]
platforms: [linux]
needs: [processes]
matrix:
  - {HOST: 13.1.2, OLDEST: "", PLACE: SDKs}
  - {HOST: "12.0", OLDEST: "", PLACE: Platforms/MacOSX.platform/Developer/SDKs}
  - {HOST: "13.1", OLDEST: "9.5", PLACE: SDKs}
  - {HOST: "15.0", OLDEST: "11.0", PLACE: SDKs}
  - {HOST: "13.1", OLDEST: "", PLACE: elsewhere}
tree:
  bin/sw_vers: {executable: true, content: "#!/bin/sh\necho $HOST\n"}
  bin/xcode-select: {executable: true, content: "#!/bin/sh\necho $ROOT/x\n"}
  bin/xcrun: {executable: true, content: "#!/bin/sh\n[ \"$1\" = --show-sdk-path ] && echo $ROOT/x/$PLACE/MacOSX.sdk\n"}
  bin/uname: {executable: true, content: "#!/bin/sh\nexec /bin/uname \"$@\"\n"}
  x/$PLACE/MacOSX.sdk/usr/include/zed.h:
  x/$PLACE/MacOSX9.5.sdk/usr/include/zed.h:
  x/$PLACE/MacOSX13.1.sdk/usr/include/zed.h:
  x/$PLACE/MacOSX14.2.sdk/usr/include/zed.h:
  x/$PLACE/MacOSX15.sdk/usr/include/zed.h:
env: {PATH: $ROOT/bin}
cache:
  CMAKE_SYSTEM_NAME: Darwin
  CMAKE_OSX_DEPLOYMENT_TARGET: $OLDEST
  CMAKE_OSX_ARCHITECTURES: x86_64 # without it, a machine that has /usr/include needs no SDK
steps:
  - find_path: ZED zed.h
    observe: [CMAKE_OSX_SYSROOT, OSX_DEVELOPER_ROOT]
  - code: set(RUNS_ON "${CMAKE_OSX_DEPLOYMENT_TARGET}")
    observe: [RUNS_ON]
