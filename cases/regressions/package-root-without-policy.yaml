title: Before its policy, a variable named like a package's root does not steer the package's find module
rules: [regressions.early-package-root]
minimum: "3.6"
releases: <3.12
tree:
  modules/FindZed.cmake: find_path(ZED zed.h PATHS $ROOT/guess)
  root/include/zed.h:
  environment/include/zed.h:
  guess/zed.h:
  root/ZedConfig.cmake:
cache: {CMAKE_MODULE_PATH: $ROOT/modules, Zed_ROOT: $ROOT/root}
env: {Zed_ROOT: $ROOT/environment}
steps:
  - find_package: Zed
    observe: [ZED]
  - code: unset(ZED CACHE)
  - code: unset(Zed_ROOT CACHE)
  - find_package: Zed
    observe: [ZED]
  - find_package: Zed CONFIG QUIET
