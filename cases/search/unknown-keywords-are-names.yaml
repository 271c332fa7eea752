title: A keyword from a later release is one more name to an earlier one
rules: [search.unknown-keyword]
tree: {a/NO_CACHE: , a/REGISTRY_VIEW: , a/VALIDATOR: , a/OPTIONAL: , a/NO_CMAKE_INSTALL_PREFIX: , a/NO_PACKAGE_ROOT_PATH: }
cache: {CMAKE_INCLUDE_PATH: $ROOT/a, CMAKE_INSTALL_PREFIX: $ROOT/install}
steps:
  - code: |
      function(accept)
      endfunction()
  - find_file: A NAMES zed.h NO_CACHE
  - find_file: B NAMES zed.h REGISTRY_VIEW HOST
  - find_file: C NAMES zed.h VALIDATOR accept
  - find_file: D NAMES zed.h OPTIONAL
  - find_file: E NAMES zed.h NO_CMAKE_INSTALL_PREFIX
  - find_file: F NAMES zed.h NO_PACKAGE_ROOT_PATH
