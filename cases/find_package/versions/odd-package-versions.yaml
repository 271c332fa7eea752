title: How a package's version text is split into numbers
rules: [find_package.version-results]
tree:
  a/ZedConfig.cmake:
  a/ZedConfigVersion.cmake: set(PACKAGE_VERSION "${text}")
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: |
      foreach(text 1 1.2.3.4.5 01.020 1.2-rc3.4 v1.2 1..2 1.x " 1. 2" +1.-2 4294967297.1 99999999999999999999.1)
        find_package(Zed)
        set(v Zed_VERSION)
        list(APPEND SEEN "${${v}}: ${${v}_MAJOR} ${${v}_MINOR} ${${v}_PATCH} ${${v}_TWEAK} of ${${v}_COUNT}")
      endforeach()
    observe: [SEEN]
