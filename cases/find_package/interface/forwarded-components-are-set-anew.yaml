title: Whether a forwarded component's variable is set again for the inner call
rules: [find_package.forwarding]
tree:
  m/FindZed.cmake: |
    list(APPEND Zed_FIND_COMPONENTS added)
    set(Zed_FIND_REQUIRED_core YES)
    find_package(Zed CONFIG)
  a/ZedConfig.cmake: set(SEEN "${Zed_FIND_COMPONENTS} <${Zed_FIND_REQUIRED_core}> <${Zed_FIND_REQUIRED_added}>")
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed COMPONENTS core
    observe: [SEEN]
