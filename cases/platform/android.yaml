title: Android is a Linux without the LINUX flag
rules: [platform.android]
platforms: [linux]
cache: {CMAKE_SYSTEM_NAME: Android, CMAKE_SYSTEM_VERSION: 1}
steps:
  - code: get_property(LIB64 GLOBAL PROPERTY FIND_LIBRARY_USE_LIB64_PATHS)
    observe: [ANDROID, LINUX, UNIX, LIB64, CMAKE_SYSTEM_PREFIX_PATH]
