title: The environment may give the default build type
rules: [toolchain.build-type]
platforms: [linux]
languages: [C]
env: {CMAKE_BUILD_TYPE: Release}
steps:
  - code: set(TYPE "${CMAKE_BUILD_TYPE}")
    observe: [TYPE]
