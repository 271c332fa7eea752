title: Skipping the install prefix removes only the entry that project() added
rules: [search.no-install-prefix]
tree: {install/zed.h: , system/zed.h: }
cache: {CMAKE_INSTALL_PREFIX: $ROOT/install}
steps:
  - code: list(APPEND CMAKE_SYSTEM_PREFIX_PATH $ROOT/system $ROOT/install)
  - find_path: ZED zed.h NO_CMAKE_INSTALL_PREFIX
    order: true
