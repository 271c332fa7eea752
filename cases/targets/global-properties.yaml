title: Some global properties describe the run
rules: [targets.computed]
steps:
  - code: |
      get_property(role GLOBAL PROPERTY CMAKE_ROLE)
      get_property(multi GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
      get_property(trying GLOBAL PROPERTY IN_TRY_COMPILE)
      get_cmake_property(components COMPONENTS)
    observe: [role, multi, trying, components]
  - code: |
      function(Zed_Function)
      endfunction()
      get_cmake_property(commands COMMANDS)
      list(FILTER commands INCLUDE REGEX "^(zed_|find_|target_link)")
      list(SORT commands)
    observe: [commands]
