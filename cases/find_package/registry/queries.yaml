title: HINTS and PATHS take registry queries, in the view that REGISTRY_VIEW names
rules: [find_package.registry-queries]
platforms: [windows]
releases: ">=3.24"
tree:
  32/ZedConfig.cmake:
  64/ZedConfig.cmake:
registry:
  HKLM32/Software/ZedCorp: {Root: $ROOT/32}
  HKLM64/Software/ZedCorp: {Root: $ROOT/64}
steps:
  - find_package: Zed 1 QUIET HINTS "[HKLM/Software/ZedCorp;Root]"
  - find_package: Zed 1 QUIET HINTS "[HKLM/Software/ZedCorp;Root]" REGISTRY_VIEW 32
  - find_package: Zed 1 QUIET PATHS "[HKLM/Software/ZedCorp;Root]" REGISTRY_VIEW 64_32
