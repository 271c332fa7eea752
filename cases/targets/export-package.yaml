title: export(PACKAGE) registers the build directory for find_package
rules: [targets.export]
steps:
  - code: export(PACKAGE Yod)
  - code: |
      set(CMAKE_EXPORT_PACKAGE_REGISTRY ON)
      file(WRITE ${CMAKE_BINARY_DIR}/ZedConfig.cmake "")
      export(PACKAGE Zed)
      find_package(Zed CONFIG)
    observe: [Zed_DIR]
  - code: export(PACKAGE "a b")
    fails: true
