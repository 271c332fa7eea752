title: A find module's own call inherits the version, EXACT and components that it leaves out
rules: [find_package.forwarding]
tree:
  m/FindZed.cmake: |
    find_package(Zed CONFIG)
    find_package(Zed 1.0 CONFIG)
    find_package(Zed CONFIG COMPONENTS own)
    find_package(Yak CONFIG)
  a: {package: Zed, version: 1.2, config: 'list(APPEND SEEN "${Zed_FIND_VERSION} ${Zed_FIND_VERSION_EXACT} ${Zed_FIND_COMPONENTS} ${Zed_FIND_REQUIRED_core}${Zed_FIND_REQUIRED_gui}")'}
  b: {package: Yak, version: 0.1}
  old: {package: Zed, version: 1.1}
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: [$ROOT/old, $ROOT/a, $ROOT/b]
steps:
  - find_package: Zed 1.2 EXACT COMPONENTS core OPTIONAL_COMPONENTS gui
    observe: [SEEN, Yak_FOUND]
