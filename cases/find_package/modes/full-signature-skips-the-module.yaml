title: CONFIG, NO_MODULE and each option of the full signature skip the find module
rules: [find_package.config-keyword, find_package.full-signature-is-config-only, find_package.builds-path]
tree:
  m/FindZed.cmake: list(APPEND VIA module)
  a/ZedConfig.cmake: list(APPEND VIA config)
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: |
      foreach(option CONFIG NO_MODULE NO_CMAKE_BUILDS_PATH NAMES CONFIGS HINTS PATHS PATH_SUFFIXES
          NO_DEFAULT_PATH NO_CMAKE_PATH NO_CMAKE_PACKAGE_REGISTRY NO_CMAKE_SYSTEM_PACKAGE_REGISTRY
          NO_CMAKE_FIND_ROOT_PATH QUIET REQUIRED COMPONENTS OPTIONAL_COMPONENTS NO_POLICY_SCOPE)
        list(APPEND VIA ${option})
        find_package(Zed ${option})
      endforeach()
    observe: [VIA]
