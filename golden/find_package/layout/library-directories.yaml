format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: SIZE=8, ABI=ELF, USE=ON
    case: 5317039142db1b4b
    step 2:
      Zed_CONSIDERED_CONFIGS: $ROOT/a/lib/arch/zed/ZedConfig.cmake;$ROOT/a/lib64/zed/ZedConfig.cmake;$ROOT/a/lib/zed/ZedConfig.cmake;$ROOT/a/share/zed/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS: unknown;unknown;unknown;unknown
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    run:
      result: success
  - row: SIZE=4, ABI=ELF, USE=ON
    case: 94ad465eaf68a73d
    step 2:
      Zed_CONSIDERED_CONFIGS:
        3.6: $ROOT/a/lib/arch/zed/ZedConfig.cmake;$ROOT/a/lib/zed/ZedConfig.cmake;$ROOT/a/share/zed/ZedConfig.cmake
        3.7-4.5: $ROOT/a/lib/arch/zed/ZedConfig.cmake;$ROOT/a/lib32/zed/ZedConfig.cmake;$ROOT/a/lib/zed/ZedConfig.cmake;$ROOT/a/share/zed/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS:
        3.6: unknown;unknown;unknown
        3.7-4.5: unknown;unknown;unknown;unknown
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    run:
      result: success
  - row: SIZE=4, ABI=ELF X32, USE=ON
    case: 49a7c78316d98237
    step 2:
      Zed_CONSIDERED_CONFIGS:
        3.6: $ROOT/a/lib/arch/zed/ZedConfig.cmake;$ROOT/a/lib/zed/ZedConfig.cmake;$ROOT/a/share/zed/ZedConfig.cmake
        3.7-3.8: $ROOT/a/lib/arch/zed/ZedConfig.cmake;$ROOT/a/lib32/zed/ZedConfig.cmake;$ROOT/a/lib/zed/ZedConfig.cmake;$ROOT/a/share/zed/ZedConfig.cmake
        3.9-4.5: $ROOT/a/lib/arch/zed/ZedConfig.cmake;$ROOT/a/libx32/zed/ZedConfig.cmake;$ROOT/a/lib/zed/ZedConfig.cmake;$ROOT/a/share/zed/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS:
        3.6: unknown;unknown;unknown
        3.7-4.5: unknown;unknown;unknown;unknown
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    run:
      result: success
  - row: SIZE=8, ABI=ELF, USE=OFF
    case: 4207dc706cb6f742
    step 2:
      Zed_CONSIDERED_CONFIGS: $ROOT/a/lib/arch/zed/ZedConfig.cmake;$ROOT/a/lib/zed/ZedConfig.cmake;$ROOT/a/share/zed/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS: unknown;unknown;unknown
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    run:
      result: success
  - row: SIZE=, ABI=, USE=ON
    case: ec16021392d45ba8
    step 2:
      Zed_CONSIDERED_CONFIGS: $ROOT/a/lib/arch/zed/ZedConfig.cmake;$ROOT/a/lib/zed/ZedConfig.cmake;$ROOT/a/share/zed/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS: unknown;unknown;unknown
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    run:
      result: success
