title: A call that is an error also starts unwinding, whatever <Pkg>_FOUND says
rules: [find_package.unwind]
releases: ">=4.2"
tree:
  a/ZedConfig.cmake: |
    include("${CMAKE_CURRENT_LIST_DIR}/inner.cmake")
    set(REACHED yes)
  a/inner.cmake: find_package(Yak REQUIRED UNWIND_INCLUDE)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_DISABLE_FIND_PACKAGE_Yak: ON
  Yak_FOUND: ON
steps:
  - find_package: Zed
    observe: [REACHED]
    fails: true
