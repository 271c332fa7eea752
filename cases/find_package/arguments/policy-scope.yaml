title: A package file has its own policy scope unless NO_POLICY_SCOPE is given
rules: [find_package.policy-scope]
releases: ">=3.12"
minimum: 3.10
tree:
  a/ZedConfig.cmake: cmake_policy(SET CMP0074 NEW)
  a/ZedConfigVersion.cmake: cmake_policy(SET CMP0075 NEW)
  m/FindYak.cmake: cmake_policy(SET CMP0073 NEW)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_MODULE_PATH: $ROOT/m
steps:
  - code: |
      foreach(option "" NO_POLICY_SCOPE)
        find_package(Zed ${option})
        find_package(Yak ${option})
        cmake_policy(GET CMP0074 config)
        cmake_policy(GET CMP0075 version)
        cmake_policy(GET CMP0073 module)
        list(APPEND SEEN "config=${config} version=${version} module=${module}")
      endforeach()
    observe: [SEEN]
