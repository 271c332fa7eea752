platform.android-ndk: {says: "An NDK's sysroot is searched for the chosen ABI and API level.", platforms: [linux], releases: ">=3.20"}
platform.android: {says: "Android is a Linux without the LINUX flag.", platforms: [linux]}
platform.apple-defaults: {says: "macOS prefers frameworks, and knows Homebrew, Fink and MacPorts.", platforms: [linux]}
platform.apple-devices: {says: "For Apple's devices the SDK is a root path, and must be the device's own.", platforms: [linux]}
platform.apple-sdk: {says: "An SDK adds its prefixes and frameworks, and a missing one is ignored.", platforms: [linux]}
platform.compiler-sysroot: {says: "A compiler's own sysroot is the first system prefix, and brings Conda's along.", platforms: [linux]}
platform.emscripten: {says: "Emscripten's toolchain file describes the system itself.", platforms: [linux]}
platform.install-prefix-from-environment: {says: "The environment may give the default install prefix.", platforms: [linux]}
platform.mingw-names: {says: "A GNU compiler for Windows has its own library names.", platforms: [linux]}
platform.own-system: {says: "A system that CMake does not know is described by files on CMAKE_MODULE_PATH.", platforms: [linux]}
platform.systems: {says: "Each target system has its own flags, library names and directories.", platforms: [linux]}
platform.unix-defaults: {says: "Linux has the usual Unix prefixes, library names and flags.", platforms: [linux]}
platform.windows-defaults: {says: "Windows searches Program Files, and has its own library names.", platforms: [windows]}
platform.windows-system-drive: {says: "Program Files on the system drive is a prefix if it exists.", platforms: [windows]}
platform.unknown-host: {says: "A host that uname cannot name has no system prefixes.", releases: "<3.9"}
platform.apple-sdk-name: {says: "An SDK may be given by a name that Xcode's tools know.", platforms: [linux]}
platform.apple-sdk-search: {says: "Without a given SDK, one of Xcode's is searched.", platforms: [linux]}
