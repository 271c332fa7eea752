title: An SDK adds its prefixes and frameworks, and a missing one is ignored
rules: [platform.apple-sdk]
platforms: [linux]
matrix: {SDK: [x/SDKs/MacOSX.sdk, missing]}
cache: {CMAKE_SYSTEM_NAME: Darwin, CMAKE_OSX_SYSROOT: $ROOT/$SDK}
tree:
  x/SDKs/MacOSX.sdk/usr/include/:
  x/SDKs/MacOSX.sdk/usr/local/include/:
  x/Library/Frameworks/:
steps:
  - code: ""
    observe: [CMAKE_OSX_SYSROOT, CMAKE_SYSTEM_PREFIX_PATH, CMAKE_SYSTEM_FRAMEWORK_PATH]
