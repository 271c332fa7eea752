title: Each CMAKE_FIND_USE_ variable skips its own step
rules: [find_package.use-variables]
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
      foreach(step PACKAGE_ROOT_PATH CMAKE_PATH CMAKE_ENVIRONMENT_PATH SYSTEM_ENVIRONMENT_PATH CMAKE_SYSTEM_PATH PACKAGE_REGISTRY)
        set(CMAKE_FIND_USE_${step} OFF)
        reach(WITHOUT_${step})
        set(CMAKE_FIND_USE_${step} ON)
      endforeach()
    observe: [WITHOUT_PACKAGE_ROOT_PATH, WITHOUT_CMAKE_PATH, WITHOUT_CMAKE_ENVIRONMENT_PATH,
      WITHOUT_SYSTEM_ENVIRONMENT_PATH, WITHOUT_CMAKE_SYSTEM_PATH, WITHOUT_PACKAGE_REGISTRY]
