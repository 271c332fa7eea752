title: Under PREFER_CONFIG the find module follows a missing or self-rejecting config file
rules: [find_package.prefer-config]
tree:
  m/FindZed.cmake: |
    list(APPEND VIA "module saw ${Zed_FOUND} ${Zed_DIR}")
    set(Zed_FOUND YES)
  m/FindYak.cmake: |
    list(APPEND VIA "module saw ${Yak_FOUND} ${Yak_DIR}")
    set(Yak_FOUND YES)
  a/YakConfig.cmake: set(Yak_FOUND FALSE)
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_FIND_PACKAGE_PREFER_CONFIG: ON
steps:
  - find_package: Zed REQUIRED
  - find_package: Yak REQUIRED
    observe: [VIA]
