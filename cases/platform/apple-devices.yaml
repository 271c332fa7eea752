title: For Apple's devices the SDK is a root path, and must be the device's own
rules: [platform.apple-devices]
platforms: [linux]
matrix:
  - {NAME: iOS, SDK: iPhoneOS, FAILS: false}
  - {NAME: visionOS, SDK: XROS, FAILS: false}
  - {NAME: tvOS, SDK: iPhoneOS, FAILS: ">=3.14"}
cache: {CMAKE_SYSTEM_NAME: $NAME, CMAKE_OSX_SYSROOT: $ROOT/$SDK.sdk}
tree:
  $SDK.sdk/usr/include/:
steps:
  - code: ""
    fails: $FAILS
    observe: [IOS, APPLE, CMAKE_FIND_ROOT_PATH, CMAKE_FIND_ROOT_PATH_MODE_LIBRARY, CMAKE_FIND_ROOT_PATH_MODE_PACKAGE, CMAKE_FIND_ROOT_PATH_MODE_PROGRAM]
