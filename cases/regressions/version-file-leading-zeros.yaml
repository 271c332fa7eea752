title: A generated version file reads 01.02 as 1.2
rules: [regressions.version-file]
needs: [modules]
tree: {a/ZedConfig.cmake: }
steps:
  - code: |
      include(CMakePackageConfigHelpers)
      write_basic_package_version_file($ROOT/a/ZedConfigVersion.cmake VERSION 01.02 COMPATIBILITY SameMajorVersion)
  - find_package: Zed 1.2 QUIET PATHS $ROOT/a
