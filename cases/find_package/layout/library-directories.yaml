title: lib/<arch> and the lib directory for the pointer size come before lib and share
rules: [find_package.lib-arch, find_package.lib64, find_package.lib32, find_package.libx32]
matrix:
  - {SIZE: 8, ABI: ELF, USE: ON}
  - {SIZE: 4, ABI: ELF, USE: ON}
  - {SIZE: 4, ABI: ELF X32, USE: ON}
  - {SIZE: 8, ABI: ELF, USE: OFF}
  - {SIZE: "", ABI: "", USE: ON}
tree:
  a/lib/arch/zed/ZedConfig.cmake:
  a/lib64/zed/ZedConfig.cmake:
  a/lib32/zed/ZedConfig.cmake:
  a/libx32/zed/ZedConfig.cmake:
  a/libcustom/zed/ZedConfig.cmake:
  a/lib/zed/ZedConfig.cmake:
  a/share/zed/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: |
      set(CMAKE_LIBRARY_ARCHITECTURE arch)
      set(CMAKE_FIND_LIBRARY_CUSTOM_LIB_SUFFIX custom)
      set(CMAKE_SIZEOF_VOID_P $SIZE)
      set(CMAKE_INTERNAL_PLATFORM_ABI "$ABI")
      foreach(kind 32 64 X32)
        set_property(GLOBAL PROPERTY FIND_LIBRARY_USE_LIB${kind}_PATHS $USE)
      endforeach()
  - find_package: Zed 1 QUIET
