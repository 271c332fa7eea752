title: find_dependency passes QUIET and REQUIRED on, and leaves the file on failure
rules: [modules.dependency]
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  Zed: {package: Zed, config: "include(CMakeFindDependencyMacro)\nfind_dependency(Inner 1)\nfind_dependency(Missing)\nset(WENT_ON TRUE)"}
  Inner: {package: Inner, version: 1.5, config: "set(SEEN \"${Inner_FIND_QUIETLY} ${Inner_FIND_REQUIRED} ${Inner_FIND_VERSION}\")"}
steps:
  - find_package: Zed QUIET
    expect: {WENT_ON: null}
    observe: [SEEN]
  - find_package: Zed REQUIRED
    fails: true
