title: With an Android NDK as the target, programs and packages are still looked for on PATH
rules: [regressions.android-path]
platforms: [linux]
releases: ">=3.20"
cache: {CMAKE_SYSTEM_NAME: Android, CMAKE_SYSTEM_VERSION: 24, CMAKE_ANDROID_NDK: $ROOT/ndk, CMAKE_ANDROID_ARCH_ABI: x86}
env: {PATH: $ROOT/host/bin}
tree:
  ndk/source.properties: "Pkg.Desc = Android NDK\nPkg.Revision = 25.2.9519653\n"
  ndk/build/cmake/platforms.cmake: |
    set(NDK_MIN_PLATFORM_LEVEL 19)
    set(NDK_MAX_PLATFORM_LEVEL 33)
  ndk/build/cmake/abis.cmake: |
    set(NDK_KNOWN_DEVICE_ABI32S x86)
    set(NDK_ABI_x86_PROC i686)
    set(NDK_ABI_x86_ARCH x86)
    set(NDK_ABI_x86_TRIPLE i686-linux-android)
  ndk/toolchains/llvm/prebuilt/linux-x86_64/sysroot/:
  host/bin/$EXE(zed):
  host/ZedConfig.cmake:
  guess/$EXE(zed):
steps:
  - find_program: ZED zed PATHS $ROOT/guess
    observe: [CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH]
  - find_package: Zed QUIET NO_CMAKE_FIND_ROOT_PATH
