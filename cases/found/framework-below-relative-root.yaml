title: A framework's version below a relative root used to come back as an absolute path
rules: [found.regression]
platforms: [macos]
tree:
  s/zed.framework/Versions/A/Resources/zed-config.cmake:
steps:
  - code: set(CMAKE_SYSROOT_LINK ../root/s)
  - find_package: Zed
