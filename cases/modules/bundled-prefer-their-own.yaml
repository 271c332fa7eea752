title: A bundled module includes bundled modules before those on CMAKE_MODULE_PATH
rules: [modules.bundled-prefer-their-own]
cache: {CMAKE_MODULE_PATH: $ROOT/a}
tree:
  a/FindPackageHandleStandardArgs.cmake: set(READ decoy)
  a/SelectLibraryConfigurations.cmake: set(READ decoy)
steps:
  - code: find_package(ZLIB QUIET)
    expect: {READ: null}
