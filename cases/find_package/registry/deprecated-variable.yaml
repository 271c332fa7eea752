title: CMAKE_FIND_PACKAGE_NO_PACKAGE_REGISTRY skips the user registry unless the newer variable is set
rules: [find_package.registry-variables]
tree:
  a/ZedConfig.cmake:
packages:
  user: {Zed: [$ROOT/a]}
cache:
  CMAKE_FIND_PACKAGE_NO_PACKAGE_REGISTRY: ON
steps:
  - find_package: Zed QUIET
    expect: {Zed_FOUND: 0}
  - code: set(CMAKE_FIND_USE_PACKAGE_REGISTRY ON)
  - find_package: Zed QUIET
