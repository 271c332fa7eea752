title: A release that does not know a keyword takes it for one more component
rules: [find_package.unknown-keyword]
tree:
  m/FindYak.cmake: |
    foreach(keyword NO_PACKAGE_ROOT_PATH NO_CMAKE_INSTALL_PREFIX GLOBAL BYPASS_PROVIDER
        "REGISTRY_VIEW;HOST" OPTIONAL UNWIND_INCLUDE)
      find_package(Zed CONFIG COMPONENTS core ${keyword})
    endforeach()
  a/ZedConfig.cmake: list(APPEND SEEN "${Zed_FIND_COMPONENTS}")
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Yak
    observe: [SEEN]
