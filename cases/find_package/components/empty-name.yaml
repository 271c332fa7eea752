title: An empty component keeps its place in the list
rules: [find_package.components]
tree:
  a/ZedConfig.cmake: list(APPEND SEEN "<${Zed_FIND_COMPONENTS}|${Zed_FIND_REQUIRED_}>")
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed COMPONENTS "" a
  - find_package: Zed COMPONENTS "a;b" ""
    observe: [SEEN]
