format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: NAME=Ninja, TYPES=Odd
    step 1:
      BUILD_TYPE:
        3.22-4.5: Small
      CFG_INTDIR: .
      GENERATOR:
        3.6-3.14: Unix Makefiles
        3.15-4.5: Ninja
      GENERATOR_INSTANCE:
        3.11-4.5: ""
      SEEN:
        3.6-3.21: /
        3.22-4.5: Small/
      SEVERAL:
        3.9-4.5: 0
      zed (TYPE): STATIC_LIBRARY
    run:
      result: success
  - row: NAME=Ninja Multi-Config, TYPES=
    step 1:
      CFG_INTDIR:
        3.6-3.16: .
        3.17-4.5: ${CONFIGURATION}
      CONFIGURATION_TYPES:
        3.17-3.21: Debug;Release;RelWithDebInfo
        3.22-4.5: ""
      GENERATOR:
        3.6-3.16: Unix Makefiles
        3.17-4.5: Ninja Multi-Config
      GENERATOR_INSTANCE:
        3.11-4.5: ""
      MAPPED:
        3.17-3.21: Release
      SEEN:
        3.6-3.16 3.22-4.5: /
        3.17-3.21: /Debug;Release;RelWithDebInfo
      SEVERAL:
        3.9-3.16: 0
        3.17-4.5: 1
      zed (TYPE): STATIC_LIBRARY
    run:
      diagnostics:
        3.15-3.16: [error]
      result:
        3.6-3.14 3.17-4.5: success
        3.15-3.16: error
  - row: NAME=Ninja Multi-Config, TYPES=Odd;Debug
    step 1:
      CFG_INTDIR:
        3.6-3.16: .
        3.17-4.5: ${CONFIGURATION}
      CONFIGURATION_TYPES:
        3.17-3.21: Debug;Release;RelWithDebInfo
        3.22-4.5: Odd;Debug
      GENERATOR:
        3.6-3.16: Unix Makefiles
        3.17-4.5: Ninja Multi-Config
      GENERATOR_INSTANCE:
        3.11-4.5: ""
      MAPPED:
        3.17-4.5: Release
      SEEN:
        3.6-3.16: /
        3.17-3.21: /Debug;Release;RelWithDebInfo
        3.22-4.5: /Odd;Debug
      SEVERAL:
        3.9-3.16: 0
        3.17-4.5: 1
      zed (TYPE): STATIC_LIBRARY
    run:
      diagnostics:
        3.15-3.16: [error]
      result:
        3.6-3.14 3.17-4.5: success
        3.15-3.16: error
  - row: NAME=FASTBuild, TYPES=
    step 1:
      BUILD_TYPE:
        3.22-4.5: Small
      CFG_INTDIR: .
      GENERATOR:
        3.6-4.1: Unix Makefiles
        4.2-4.5: FASTBuild
      GENERATOR_INSTANCE:
        3.11-4.5: ""
      SEEN:
        3.6-3.21: /
        3.22-4.5: Small/
      SEVERAL:
        3.9-4.5: 0
      zed (TYPE): STATIC_LIBRARY
    run:
      diagnostics:
        3.15-4.1: [error]
      result:
        3.6-3.14 4.2-4.5: success
        3.15-4.1: error
  - row: NAME=Xcode, TYPES=
    step 1:
      BUILD_TYPE:
        3.22-4.5: Small
      CFG_INTDIR: .
      GENERATOR: Unix Makefiles
      GENERATOR_INSTANCE:
        3.11-4.5: ""
      SEEN:
        3.6-3.21: /
        3.22-4.5: Small/
      SEVERAL:
        3.9-4.5: 0
      zed (TYPE): STATIC_LIBRARY
    run:
      diagnostics:
        3.15-4.5: [error]
      result:
        3.6-3.14: success
        3.15-4.5: error
