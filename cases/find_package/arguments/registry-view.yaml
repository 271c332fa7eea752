title: REGISTRY_VIEW is handed to the package and does not force Config mode
rules: [find_package.registry-view-variable]
releases: ">=3.24"
tree:
  m/FindZed.cmake: list(APPEND SEEN "<${Zed_FIND_REGISTRY_VIEW}>")
cache:
  CMAKE_MODULE_PATH: $ROOT/m
steps:
  - code: |
      foreach(view 64 32 64_32 32_64 HOST TARGET BOTH)
        find_package(Zed REGISTRY_VIEW ${view})
      endforeach()
  - find_package: Zed
    observe: [SEEN]
