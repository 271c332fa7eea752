title: An optional component stays optional when a find module hands over to the config file
rules: [regressions.forwarded-components]
tree:
  modules/FindZed.cmake: find_package(Zed CONFIG PATHS $ROOT/a)
  a/ZedConfig.cmake: |
    set(NEEDED "one=${Zed_FIND_REQUIRED_one} two=${Zed_FIND_REQUIRED_two}")
    if(Zed_FIND_REQUIRED_two)
      set(Zed_FOUND FALSE)
    endif()
cache: {CMAKE_MODULE_PATH: $ROOT/modules}
steps:
  - find_package: Zed QUIET COMPONENTS one OPTIONAL_COMPONENTS two
    observe: [NEEDED]
