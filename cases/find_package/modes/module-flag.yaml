title: <Pkg>_FIND_MODULE is set inside a find module and removed afterwards
rules: [find_package.module-flag]
tree:
  m/FindZed.cmake: set(SEEN "${Zed_FIND_MODULE}")
cache:
  CMAKE_MODULE_PATH: $ROOT/m
steps:
  - code: set(Zed_FIND_MODULE before)
  - find_package: Zed
    observe: [SEEN, Zed_FIND_MODULE]
