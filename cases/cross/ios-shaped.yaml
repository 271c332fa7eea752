title: An iOS-shaped SDK supplies frameworks, text stubs and headers
rules: [cross.ios]
platforms: [linux]
toolchain: |
  set(CMAKE_SYSTEM_NAME Darwin)
  set(CMAKE_SYSTEM_VERSION 20)
  set(CMAKE_FIND_ROOT_PATH $ROOT/iPhoneOS.sdk)
  set(CMAKE_FRAMEWORK_PATH /System/Library/Frameworks)
  set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
  set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
tree:
  iPhoneOS.sdk/System/Library/Frameworks/ZedKit.framework/Headers/ZedKit.h:
  iPhoneOS.sdk/usr/lib/libzed.tbd:
  iPhoneOS.sdk/usr/include/zed.h:
  host/lib/libzed.dylib:
  host/ZedKit.framework/Headers/ZedKit.h:
cache: {CMAKE_PREFIX_PATH: $ROOT/host}
steps:
  - find_library: FRAMEWORK ZedKit
    expect: {FRAMEWORK: $ROOT/iPhoneOS.sdk/System/Library/Frameworks/ZedKit.framework}
  - find_path: FRAMEWORK_HEADERS ZedKit/ZedKit.h
    expect: {FRAMEWORK_HEADERS: $ROOT/iPhoneOS.sdk/System/Library/Frameworks/ZedKit.framework}
  - find_library: STUB zed
  - find_path: HEADERS zed.h
    expect: {HEADERS: $ROOT/iPhoneOS.sdk/usr/include}
