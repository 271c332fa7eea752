format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: fc17f3be580282eb
step 1:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 2:
  Yak_CONFIG: $ROOT/a/lib/cmake/yak-1/yak-config.cmake
  Yak_CONSIDERED_CONFIGS: $ROOT/a/lib/cmake/yak-1/yak-config.cmake
  Yak_CONSIDERED_VERSIONS: unknown
  Yak_DIR: $ROOT/a/lib/cmake/yak-1
  Yak_DIR (cache): PATH=$ROOT/a/lib/cmake/yak-1 (The directory containing a CMake configuration file for Yak.)
  Yak_FOUND: 1
  Yak_VERSION_COUNT: 0
  Yak_VERSION_MAJOR: 0
  Yak_VERSION_MINOR: 0
  Yak_VERSION_PATCH: 0
  Yak_VERSION_TWEAK: 0
step 3:
  Ox_CONFIG: $ROOT/a/share/OXEN/cmake/OxConfig.cmake
  Ox_CONSIDERED_CONFIGS: $ROOT/a/share/OXEN/cmake/OxConfig.cmake
  Ox_CONSIDERED_VERSIONS: unknown
  Ox_DIR: $ROOT/a/share/OXEN/cmake
  Ox_DIR (cache): PATH=$ROOT/a/share/OXEN/cmake (The directory containing a CMake configuration file for Ox.)
  Ox_FOUND: 1
  Ox_VERSION_COUNT: 0
  Ox_VERSION_MAJOR: 0
  Ox_VERSION_MINOR: 0
  Ox_VERSION_PATCH: 0
  Ox_VERSION_TWEAK: 0
step 4:
  Elk_CONFIG: $ROOT/a/ElkConfig.cmake
  Elk_CONSIDERED_CONFIGS: $ROOT/a/ElkConfig.cmake
  Elk_CONSIDERED_VERSIONS: unknown
  Elk_DIR: $ROOT/a
  Elk_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Elk.)
  Elk_FOUND: 1
  Elk_VERSION_COUNT: 0
  Elk_VERSION_MAJOR: 0
  Elk_VERSION_MINOR: 0
  Elk_VERSION_PATCH: 0
  Elk_VERSION_TWEAK: 0
step 5:
  Gnu_CONFIG: $ROOT/a/cmake/odd.cmake
  Gnu_CONSIDERED_CONFIGS: $ROOT/a/cmake/odd.cmake
  Gnu_CONSIDERED_VERSIONS: unknown
  Gnu_DIR: $ROOT/a/cmake
  Gnu_DIR (cache): PATH=$ROOT/a/cmake (The directory containing a CMake configuration file for Gnu.)
  Gnu_FOUND: 1
  Gnu_VERSION_COUNT: 0
  Gnu_VERSION_MAJOR: 0
  Gnu_VERSION_MINOR: 0
  Gnu_VERSION_PATCH: 0
  Gnu_VERSION_TWEAK: 0
step 6:
  Emu_CONFIG: $ROOT/a/below/EmuConfig.cmake
  Emu_CONSIDERED_CONFIGS: $ROOT/a/below/EmuConfig.cmake
  Emu_CONSIDERED_VERSIONS: unknown
  Emu_DIR: $ROOT/a/below
  Emu_DIR (cache): PATH=$ROOT/a/below (The directory containing a CMake configuration file for Emu.)
  Emu_FOUND: 1
  Emu_VERSION_COUNT: 0
  Emu_VERSION_MAJOR: 0
  Emu_VERSION_MINOR: 0
  Emu_VERSION_PATCH: 0
  Emu_VERSION_TWEAK: 0
step 7:
  Fox_CONFIG: $ROOT/a/lib/cmake/Other/OtherConfig.cmake
  Fox_CONSIDERED_CONFIGS: $ROOT/a/lib/cmake/Other/OtherConfig.cmake
  Fox_CONSIDERED_VERSIONS: unknown
  Fox_DIR: $ROOT/a/lib/cmake/Other
  Fox_DIR (cache): PATH=$ROOT/a/lib/cmake/Other (The directory containing a CMake configuration file for Fox.)
  Fox_FOUND: 1
  Fox_VERSION_COUNT: 0
  Fox_VERSION_MAJOR: 0
  Fox_VERSION_MINOR: 0
  Fox_VERSION_PATCH: 0
  Fox_VERSION_TWEAK: 0
step 8:
  Ant_CONSIDERED_CONFIGS: ""
  Ant_CONSIDERED_VERSIONS: ""
  Ant_DIR: Ant_DIR-NOTFOUND
  Ant_DIR (cache): PATH=Ant_DIR-NOTFOUND (The directory containing a CMake configuration file for Ant.)
  Ant_FOUND: 0
step 10:
  Ant_CONFIG: $ROOT/a/lib/arch/cmake/Ant/AntConfig.cmake
  Ant_CONSIDERED_CONFIGS: $ROOT/a/lib/arch/cmake/Ant/AntConfig.cmake
  Ant_CONSIDERED_VERSIONS: unknown
  Ant_DIR: $ROOT/a/lib/arch/cmake/Ant
  Ant_DIR (cache): PATH=$ROOT/a/lib/arch/cmake/Ant (The directory containing a CMake configuration file for Ant.)
  Ant_FOUND: 1
  Ant_VERSION_COUNT: 0
  Ant_VERSION_MAJOR: 0
  Ant_VERSION_MINOR: 0
  Ant_VERSION_PATCH: 0
  Ant_VERSION_TWEAK: 0
step 11:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 13:
  Zed_CONFIG: $ROOT/b/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/b/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/b
  Zed_DIR (cache): PATH=$ROOT/b (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
