title: A lookup that is guarded by LINUX is not made for Android
rules: [regressions.android-linux]
platforms: [linux]
cache: {CMAKE_SYSTEM_NAME: Android, CMAKE_SYSTEM_VERSION: 1}
tree: {a/libzed.so: }
steps:
  - code: |
      if(LINUX)
        find_library(ZED zed PATHS $ROOT/a)
      endif()
    observe: [ZED]
