title: CMAKE_FIND_USE_INSTALL_PREFIX brings back what CMAKE_FIND_NO_INSTALL_PREFIX left out
rules: [search.install-prefix, search.use-install-prefix]
tree: {install/include/zed.h: , stage/include/zed.h: , system/zed.h: }
cache: {CMAKE_INSTALL_PREFIX: $ROOT/install, CMAKE_STAGING_PREFIX: $ROOT/stage, CMAKE_FIND_NO_INSTALL_PREFIX: ON}
steps:
  - code: list(APPEND CMAKE_SYSTEM_PREFIX_PATH $ROOT/system)
  - find_path: LEFT_OUT zed.h
    expect: {LEFT_OUT: $ROOT/system}
  - code: set(CMAKE_FIND_USE_INSTALL_PREFIX ON)
  - find_path: BACK zed.h
    order: true
  - find_path: FLAG_WINS zed.h NO_CMAKE_INSTALL_PREFIX
