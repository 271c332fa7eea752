title: The default view of a query follows the target's pointer size, and CMP0134 when there is none
rules: [find_package.registry-queries]
platforms: [windows]
minimum: 3.20
releases: ">=3.20"
tree:
  32/ZedConfig.cmake:
  64/ZedConfig.cmake:
registry:
  HKLM32/Software/ZedCorp: {Root: $ROOT/32}
  HKLM64/Software/ZedCorp: {Root: $ROOT/64}
steps:
  - find_package: Zed 1 QUIET HINTS "[HKEY_LOCAL_MACHINE\\Software\\ZedCorp;Root]"
  - code: set(CMAKE_SIZEOF_VOID_P 8)
  - find_package: Zed 1 QUIET HINTS "[HKEY_LOCAL_MACHINE\\Software\\ZedCorp;Root]"
