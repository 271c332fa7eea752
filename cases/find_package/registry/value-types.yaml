title: Only plain string values are registry entries, and the others are left alone
rules: [find_package.registry-values]
platforms: [windows]
tree:
  a/ZedConfig.cmake:
  b/ZedConfig.cmake:
registry:
  HKCU/Software/Kitware/CMake/Packages/Zed:
    plain: $ROOT/a
    expanding: {expand: $ROOT/b}
    stale: {expand: $ROOT/gone}
    number: {dword: 1}
steps:
  - find_package: Zed 1 QUIET
