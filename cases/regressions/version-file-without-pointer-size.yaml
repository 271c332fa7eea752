title: A generated version file suits a consumer that has enabled no language
rules: [regressions.version-file]
needs: [modules]
tree: {a/ZedConfig.cmake: }
steps:
  - code: |
      include(CMakePackageConfigHelpers)
      set(CMAKE_SIZEOF_VOID_P 8)
      write_basic_package_version_file($ROOT/a/ZedConfigVersion.cmake VERSION 1.2 COMPATIBILITY AnyNewerVersion)
      unset(CMAKE_SIZEOF_VOID_P)
  - find_package: Zed 1 QUIET PATHS $ROOT/a
