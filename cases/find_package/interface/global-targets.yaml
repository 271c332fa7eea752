title: GLOBAL and its variable make the package's imported targets global, nested ones too
rules: [find_package.global]
releases: ">=3.24"
tree:
  a/ZedConfig.cmake: |
    find_package(Inner)
    add_library(Zed::zed INTERFACE IMPORTED)
  a/InnerConfig.cmake: add_executable(Inner::inner IMPORTED)
  a/YakConfig.cmake: add_library(Yak::yak INTERFACE IMPORTED)
  m/FindElk.cmake: add_library(Elk::elk INTERFACE IMPORTED)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_MODULE_PATH: $ROOT/m
steps:
  - code: |
      find_package(Zed GLOBAL)
      find_package(Yak)
      set(CMAKE_FIND_PACKAGE_TARGETS_GLOBAL ON)
      find_package(Elk)
      add_library(own INTERFACE IMPORTED)
      foreach(target Zed::zed Inner::inner Yak::yak Elk::elk own)
        get_target_property(global ${target} IMPORTED_GLOBAL)
        list(APPEND SEEN "${target}=${global}")
      endforeach()
    observe: [SEEN]
