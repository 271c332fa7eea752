title: A flag ends the list of components before it, but REGISTRY_VIEW does not
rules: [find_package.keywords-end-lists]
releases: ">=3.24"
tree:
  a/Zed: {package: Zed, version: 2.0, config: 'list(APPEND SEEN "${Zed_FIND_COMPONENTS}/${Zed_FIND_VERSION}")'}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: |
      foreach(flag QUIET EXACT GLOBAL CONFIG NO_POLICY_SCOPE BYPASS_PROVIDER NO_CMAKE_BUILDS_PATH
          NO_CMAKE_PACKAGE_REGISTRY NO_CMAKE_SYSTEM_PACKAGE_REGISTRY NO_CMAKE_SYSTEM_PATH "REGISTRY_VIEW;HOST")
        find_package(Zed COMPONENTS core ${flag} 2.0)
      endforeach()
    observe: [SEEN]
