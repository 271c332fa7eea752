title: The environment may name the generator, and one with several configurations has no build type
rules: [toolchain.generator]
platforms: [linux]
matrix:
  - {NAME: Ninja, TYPES: Odd}
  - {NAME: Ninja Multi-Config, TYPES: ""}
  - {NAME: Ninja Multi-Config, TYPES: "Odd;Debug"}
  - {NAME: FASTBuild, TYPES: ""}
  - {NAME: Xcode, TYPES: ""}
tree:
  builder: {executable: true, content: "#!/bin/sh\n[ \"$1\" = -version ] && echo FASTBuild v1.15 || echo 1.12.0\n"}
env: {CMAKE_GENERATOR: $NAME, CMAKE_CONFIGURATION_TYPES: $TYPES, CMAKE_BUILD_TYPE: Small}
cache: {CMAKE_MAKE_PROGRAM: $ROOT/builder, CMAKE_MAP_IMPORTED_CONFIG_DEBUG: Release}
toolchain: set(SEEN "${CMAKE_BUILD_TYPE}/${CMAKE_CONFIGURATION_TYPES}")
steps:
  - code: |
      get_property(SEVERAL GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
      add_library(zed STATIC IMPORTED)
      get_property(MAPPED TARGET zed PROPERTY MAP_IMPORTED_CONFIG_DEBUG)
      foreach(name GENERATOR GENERATOR_INSTANCE BUILD_TYPE CONFIGURATION_TYPES CFG_INTDIR)
        if(DEFINED CMAKE_${name})
          set(${name} "${CMAKE_${name}}")
        endif()
      endforeach()
    observe: [SEEN, SEVERAL, MAPPED, GENERATOR, GENERATOR_INSTANCE, BUILD_TYPE, CONFIGURATION_TYPES, CFG_INTDIR]
    fails: maybe
