title: An NDK's sysroot is searched for the chosen ABI and API level
rules: [platform.android-ndk]
platforms: [linux]
releases: ">=3.20"
cache: {CMAKE_SYSTEM_NAME: Android, CMAKE_SYSTEM_VERSION: 24, CMAKE_ANDROID_NDK: $ROOT/ndk, CMAKE_ANDROID_ARCH_ABI: arm64-v8a}
tree:
  ndk/source.properties: "Pkg.Desc = Android NDK\nPkg.Revision = 25.2.9519653\n"
  ndk/build/cmake/platforms.cmake: |
    set(NDK_MIN_PLATFORM_LEVEL 19)
    set(NDK_MAX_PLATFORM_LEVEL 33)
  ndk/build/cmake/abis.cmake: |
    set(NDK_DEFAULT_ABIS arm64-v8a)
    set(NDK_KNOWN_DEVICE_ABI64S arm64-v8a)
    set(NDK_ABI_arm64-v8a_PROC aarch64)
    set(NDK_ABI_arm64-v8a_ARCH arm64)
    set(NDK_ABI_arm64-v8a_TRIPLE aarch64-linux-android)
  ndk/toolchains/llvm/prebuilt/linux-x86_64/sysroot/usr/lib/aarch64-linux-android/21/libzed.so:
  ndk/toolchains/llvm/prebuilt/linux-x86_64/sysroot/usr/lib/aarch64-linux-android/24/libzed.so:
  ndk/toolchains/llvm/prebuilt/linux-x86_64/sysroot/usr/lib/aarch64-linux-android/libzed.a:
steps:
  - find_library: ZED zed
    observe: [CMAKE_FIND_ROOT_PATH, CMAKE_SYSTEM_PREFIX_PATH, CMAKE_SYSTEM_PROCESSOR, CMAKE_LIBRARY_ARCHITECTURE, CMAKE_FIND_ROOT_PATH_MODE_PROGRAM]
