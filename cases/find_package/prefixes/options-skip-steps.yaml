title: Each NO_ option skips its own step, and NO_DEFAULT_PATH all but HINTS and PATHS
rules: [find_package.no-options, find_package.no-default-path]
tree:
  root-variable/ZedConfig.cmake:
  root-environment/ZedConfig.cmake:
  variable/ZedConfig.cmake:
  environment/ZedConfig.cmake:
  hint/ZedConfig.cmake:
  path/ZedConfig.cmake:
  registered/ZedConfig.cmake:
  system/ZedConfig.cmake:
  guess/ZedConfig.cmake:
cache:
  Zed_ROOT: $ROOT/root-variable
  CMAKE_PREFIX_PATH: $ROOT/variable
env:
  Zed_ROOT: $ROOT/root-environment
  CMAKE_PREFIX_PATH: $ROOT/environment
  PATH: [$ROOT/path/bin]
packages:
  user: {Zed: [$ROOT/registered]}
steps:
  - code: set(CMAKE_SYSTEM_PREFIX_PATH "$ROOT/system")
  - code: |
      # No copy has a version, so each one that the search reaches is listed as considered.
      macro(reach label)
        find_package(Zed 1 QUIET HINTS "$ROOT/hint" PATHS "$ROOT/guess" ${ARGN})
        string(REGEX REPLACE "[^;]*/([^/;]*)/ZedConfig.cmake" "\\1" ${label} "${Zed_CONSIDERED_CONFIGS}")
      endmacro()
      foreach(step DEFAULT PACKAGE_ROOT CMAKE CMAKE_ENVIRONMENT SYSTEM_ENVIRONMENT CMAKE_SYSTEM)
        reach(WITHOUT_${step} NO_${step}_PATH)
      endforeach()
      reach(WITHOUT_USER_REGISTRY NO_CMAKE_PACKAGE_REGISTRY)
      reach(WITHOUT_SYSTEM_REGISTRY NO_CMAKE_SYSTEM_PACKAGE_REGISTRY)
      reach(WITHOUT_BUILDS NO_CMAKE_BUILDS_PATH)
    observe: [WITHOUT_DEFAULT, WITHOUT_PACKAGE_ROOT, WITHOUT_CMAKE, WITHOUT_CMAKE_ENVIRONMENT, WITHOUT_SYSTEM_ENVIRONMENT,
      WITHOUT_CMAKE_SYSTEM, WITHOUT_USER_REGISTRY, WITHOUT_SYSTEM_REGISTRY, WITHOUT_BUILDS]
