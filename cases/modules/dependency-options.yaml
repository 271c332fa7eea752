title: find_dependency takes the options of find_package
rules: [modules.dependency-options]
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  Zed: {package: Zed, config: "include(CMakeFindDependencyMacro)\nfind_dependency(Inner CONFIG COMPONENTS a)"}
  Inner: {package: Inner, config: "set(SEEN ${Inner_FIND_COMPONENTS})"}
steps:
  - find_package: Zed
    fails: "<3.9"
    observe: [SEEN]
