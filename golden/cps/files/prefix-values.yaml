format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
case: 99bdcafe8d6cc616
step 1:
  Zed::z (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/b/include
  Zed::z (TYPE): INTERFACE_LIBRARY
  Zed_CONFIG: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/cps
  Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 2:
  Yak::z (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/b/include
  Yak::z (TYPE): INTERFACE_LIBRARY
  Yak_CONFIG: $ROOT/b/lib/cps/yak/Yak.cps
  Yak_CONSIDERED_CONFIGS: $ROOT/b/lib/cps/yak/Yak.cps
  Yak_CONSIDERED_VERSIONS: unknown
  Yak_DIR: $ROOT/b/lib/cps/yak
  Yak_DIR (cache): PATH=$ROOT/b/lib/cps/yak (The directory containing a CMake configuration file for Yak.)
  Yak_FOUND: 1
  Yak_VERSION_COUNT: 0
  Yak_VERSION_MAJOR: 0
  Yak_VERSION_MINOR: 0
  Yak_VERSION_PATCH: 0
  Yak_VERSION_TWEAK: 0
step 3:
  Elk::z (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/b/cps/include
  Elk::z (TYPE): INTERFACE_LIBRARY
  Elk_CONFIG: $ROOT/b/cps/Elk.cps
  Elk_CONSIDERED_CONFIGS: $ROOT/b/cps/Elk.cps
  Elk_CONSIDERED_VERSIONS: unknown
  Elk_DIR: $ROOT/b/cps
  Elk_DIR (cache): PATH=$ROOT/b/cps (The directory containing a CMake configuration file for Elk.)
  Elk_FOUND: 1
  Elk_VERSION_COUNT: 0
  Elk_VERSION_MAJOR: 0
  Elk_VERSION_MINOR: 0
  Elk_VERSION_PATCH: 0
  Elk_VERSION_TWEAK: 0
step 4:
  Gnu::z (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/include
  Gnu::z (TYPE): INTERFACE_LIBRARY
  Gnu_CONFIG: $ROOT/b/cps/Gnu.cps
  Gnu_CONSIDERED_CONFIGS: $ROOT/b/cps/Gnu.cps
  Gnu_CONSIDERED_VERSIONS: unknown
  Gnu_DIR: $ROOT/b/cps
  Gnu_DIR (cache): PATH=$ROOT/b/cps (The directory containing a CMake configuration file for Gnu.)
  Gnu_FOUND: 1
  Gnu_VERSION_COUNT: 0
  Gnu_VERSION_MAJOR: 0
  Gnu_VERSION_MINOR: 0
  Gnu_VERSION_PATCH: 0
  Gnu_VERSION_TWEAK: 0
run:
  result: success
