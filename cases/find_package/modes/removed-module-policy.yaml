title: A retired find module still loads under OLD, and with a warning when its policy is unset
rules: [find_package.removed-modules]
platforms: [linux]
needs: [modules]
minimum: 3.10
tree:
  a/GCCXMLConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  GCCXML: given
steps:
  - find_package: GCCXML
  - code: |
      if(POLICY CMP0188)
        cmake_policy(SET CMP0188 OLD)
      endif()
  - find_package: GCCXML
