title: Each directory under a prefix wins for a package that has no other
rules: [find_package.layout, find_package.layout-name-cmake-name]
tree:
  a/AntConfig.cmake:
  a/CMake/BeeConfig.cmake:
  a/cod-1/CodConfig.cmake:
  a/doe-1/CMake/DoeConfig.cmake:
  a/eel-1/cmake/eel-2/EelConfig.cmake:
  a/lib/cmake/fox-1/FoxConfig.cmake:
  a/share/gnu-1/GnuConfig.cmake:
  a/lib/hen-1/CMake/HenConfig.cmake:
  a/ibis-1/share/cmake/ibis-2/IbisConfig.cmake:
  a/jay-1/lib/jay-2/JayConfig.cmake:
  a/koi-1/share/koi-2/cmake/KoiConfig.cmake:
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - code: find_package(Ant CONFIG QUIET)
    expect: {Ant_DIR: $ROOT/a}
  - code: find_package(Bee CONFIG QUIET)
    expect: {Bee_DIR: $ROOT/a/CMake}
  - code: find_package(Cod CONFIG QUIET)
    expect: {Cod_DIR: $ROOT/a/cod-1}
  - code: find_package(Doe CONFIG QUIET)
    expect: {Doe_DIR: $ROOT/a/doe-1/CMake}
  - code: find_package(Eel CONFIG QUIET)
    releases: ">=3.25"
    expect: {Eel_DIR: $ROOT/a/eel-1/cmake/eel-2}
  - code: find_package(Fox CONFIG QUIET)
    expect: {Fox_DIR: $ROOT/a/lib/cmake/fox-1}
  - code: find_package(Gnu CONFIG QUIET)
    expect: {Gnu_DIR: $ROOT/a/share/gnu-1}
  - code: find_package(Hen CONFIG QUIET)
    expect: {Hen_DIR: $ROOT/a/lib/hen-1/CMake}
  - code: find_package(Ibis CONFIG QUIET)
    releases: ">=3.7"
    expect: {Ibis_DIR: $ROOT/a/ibis-1/share/cmake/ibis-2}
  - code: find_package(Jay CONFIG QUIET)
    releases: ">=3.7"
    expect: {Jay_DIR: $ROOT/a/jay-1/lib/jay-2}
  - code: find_package(Koi CONFIG QUIET)
    releases: ">=3.7"
    expect: {Koi_DIR: $ROOT/a/koi-1/share/koi-2/cmake}
