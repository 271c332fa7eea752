title: Under PREFER_CONFIG with no find module, Config mode runs again to report the failure
rules: [find_package.prefer-config]
tree:
  a/YakConfig.cmake: |
    list(APPEND RUNS run)
    set(Yak_FOUND FALSE)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_FIND_PACKAGE_PREFER_CONFIG: ON
steps:
  - find_package: Zed
  - find_package: Zed MODULE
  - find_package: Yak
    observe: [RUNS]
  - find_package: Zed REQUIRED
    fails: true
