title: find_dependency may skip a package that it has found
rules: [modules.dependency-repeated]
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  Zed: {package: Zed, config: "include(CMakeFindDependencyMacro)\nfind_dependency(Inner)\nfind_dependency(Inner)\nfind_dependency(Inner 1)"}
  Inner: {package: Inner, version: 1, config: "list(APPEND READ v${Inner_FIND_VERSION})"}
steps:
  - find_package: Zed
    observe: [READ]
