title: Each directory in a framework or an app bundle wins for a package that has no other
rules: [find_package.framework-layout, find_package.app-layout]
platforms: [macos]
tree:
  a/Ant.framework/Resources/AntConfig.cmake:
  a/Bee.framework/Resources/CMake/BeeConfig.cmake:
  a/Cod.framework/Versions/A/Resources/CodConfig.cmake:
  a/Doe.framework/Versions/A/Resources/CMake/DoeConfig.cmake:
  a/Eel.app/Contents/Resources/EelConfig.cmake:
  a/Fox.app/Contents/Resources/CMake/FoxConfig.cmake:
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - code: find_package(Ant CONFIG QUIET)
    expect: {Ant_DIR: $ROOT/a/Ant.framework/Resources}
  - code: find_package(Bee CONFIG QUIET)
    expect: {Bee_DIR: $ROOT/a/Bee.framework/Resources/CMake}
  - code: find_package(Cod CONFIG QUIET)
    expect: {Cod_DIR: $ROOT/a/Cod.framework/Versions/A/Resources}
  - code: find_package(Doe CONFIG QUIET)
    expect: {Doe_DIR: $ROOT/a/Doe.framework/Versions/A/Resources/CMake}
  - code: find_package(Eel CONFIG QUIET)
    expect: {Eel_DIR: $ROOT/a/Eel.app/Contents/Resources}
  - code: find_package(Fox CONFIG QUIET)
    expect: {Fox_DIR: $ROOT/a/Fox.app/Contents/Resources/CMake}
