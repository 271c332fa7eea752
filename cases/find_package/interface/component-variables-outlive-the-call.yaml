title: When <Pkg>_FIND_REQUIRED_<c> is set and restored, for disabled and repeated components
rules: [find_package.interface-restored]
tree:
  a/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_DISABLE_FIND_PACKAGE_Yak: ON
steps:
  - find_package: Zed COMPONENTS once twice twice OPTIONAL_COMPONENTS spare spare
    observe: [Zed_FIND_REQUIRED_once, Zed_FIND_REQUIRED_twice, Zed_FIND_REQUIRED_spare]
  - find_package: Yak COMPONENTS core
    observe: [Yak_FIND_REQUIRED_core]
