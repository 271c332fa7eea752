title: Under PREFER_CONFIG a CONFIG call loads a self-rejecting config file once
rules: [find_package.prefer-config]
tree:
  a/ZedConfig.cmake: |
    list(APPEND RUNS run)
    set(Zed_FOUND FALSE)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_FIND_PACKAGE_PREFER_CONFIG: ON
  CMAKE_FIND_PACKAGE_WARN_NO_MODULE: ON
steps:
  - find_package: Zed CONFIG
  - find_package: Zed QUIET
    observe: [RUNS]
