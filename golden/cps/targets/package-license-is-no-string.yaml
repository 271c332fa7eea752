format: 2
recorded:
  linux native: 4.0-4.5 4.0.0 every-patch
  linux native ignoring-case: 4.0-4.5 4.0.0
  macos darwin-target: 4.0-4.5 4.0.0 every-patch
  macos darwin-target ignoring-case: 4.0-4.5 4.0.0
  windows wine: 4.0-4.5 4.0.0
matrix:
  - row: 'MAIN="license": 5, APPENDIX="license": "A"'
    case: 18205a3a0ad67502
    step 1:
      Zed_CONSIDERED_CONFIGS:
        linux native, macos darwin-target: $ROOT/a/cps/Zed.cps
        linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0 4.0.0: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps
        windows 4.1-4.5: $ROOT/a/cps/Zed.cps;(unspecified)
      Zed_CONSIDERED_VERSIONS:
        linux native, macos darwin-target: 1.0
        linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0 4.0.0: 1.0;1.0
        windows 4.1-4.5: 1.0;(unspecified)
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    step 2:
      Zed::z (TYPE): INTERFACE_LIBRARY
      Zed_CONFIG: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS: 1.0
      Zed_DIR: $ROOT/a/cps
      Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 1.0
      Zed_VERSION_COUNT: 2
      Zed_VERSION_MAJOR: 1
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    step 3:
      Zed::x (TYPE):
        4.1-4.5: INTERFACE_LIBRARY
      Zed_CONFIG: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS: 1.0
      Zed_DIR: $ROOT/a/cps
      Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 1.0
      Zed_VERSION_COUNT: 2
      Zed_VERSION_MAJOR: 1
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    run:
      diagnostics:
        4.0-4.1: [author warning at step 1]
        4.0.0: [author warning at step 1, error at step 3]
        linux native 4.2, macos darwin-target 4.2:
          - author warning at step 1
          - warning at step 1
          - warning at step 2
          - warning at step 3
        linux native 4.3-4.5, macos darwin-target 4.3-4.5: [warning at step 1, warning at step 2, warning at step 3]
        linux native ignoring-case 4.2, macos darwin-target ignoring-case 4.2, windows 4.2:
          - author warning at step 1
          - warning at step 1
          - warning at step 1
          - warning at step 2
          - warning at step 3
        linux native ignoring-case 4.3-4.5, macos darwin-target ignoring-case 4.3-4.5, windows 4.3-4.5: [warning at step 1, warning at step 1, warning at step 2, warning at step 3]
      result:
        4.0-4.5: success
        4.0.0: error
  - row: 'MAIN="license": ["A"], APPENDIX="default_license": "B"'
    case: 984e2a21f994465b
    step 1:
      Zed_CONSIDERED_CONFIGS:
        linux native, macos darwin-target: $ROOT/a/cps/Zed.cps
        linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0 4.0.0: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps
        windows 4.1-4.5: $ROOT/a/cps/Zed.cps;(unspecified)
      Zed_CONSIDERED_VERSIONS:
        linux native, macos darwin-target: 1.0
        linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0 4.0.0: 1.0;1.0
        windows 4.1-4.5: 1.0;(unspecified)
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    step 2:
      Zed::z (TYPE): INTERFACE_LIBRARY
      Zed_CONFIG: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS: 1.0
      Zed_DIR: $ROOT/a/cps
      Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 1.0
      Zed_VERSION_COUNT: 2
      Zed_VERSION_MAJOR: 1
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    step 3:
      Zed::x (SPDX_LICENSE):
        4.2-4.5: B
      Zed::x (TYPE):
        4.1-4.5: INTERFACE_LIBRARY
      Zed_CONFIG: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS: 1.0
      Zed_DIR: $ROOT/a/cps
      Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 1.0
      Zed_VERSION_COUNT: 2
      Zed_VERSION_MAJOR: 1
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    run:
      diagnostics:
        4.0-4.1: [author warning at step 1]
        4.0.0: [author warning at step 1, error at step 3]
        linux native 4.2, macos darwin-target 4.2:
          - author warning at step 1
          - warning at step 1
          - warning at step 2
          - warning at step 3
        linux native 4.3-4.5, macos darwin-target 4.3-4.5: [warning at step 1, warning at step 2, warning at step 3]
        linux native ignoring-case 4.2, macos darwin-target ignoring-case 4.2, windows 4.2:
          - author warning at step 1
          - warning at step 1
          - warning at step 1
          - warning at step 2
          - warning at step 3
        linux native ignoring-case 4.3-4.5, macos darwin-target ignoring-case 4.3-4.5, windows 4.3-4.5: [warning at step 1, warning at step 1, warning at step 2, warning at step 3]
      result:
        4.0-4.5: success
        4.0.0: error
  - row: 'MAIN="default_license": 5, "license": "A", APPENDIX="license": "B"'
    case: 133316b2c2d1f667
    step 1:
      Zed_CONSIDERED_CONFIGS:
        linux native, macos darwin-target: $ROOT/a/cps/Zed.cps
        linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0 4.0.0: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps
        windows 4.1-4.5: $ROOT/a/cps/Zed.cps;(unspecified)
      Zed_CONSIDERED_VERSIONS:
        linux native, macos darwin-target: 1.0
        linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0 4.0.0: 1.0;1.0
        windows 4.1-4.5: 1.0;(unspecified)
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    step 2:
      Zed::z (TYPE): INTERFACE_LIBRARY
      Zed_CONFIG: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS: 1.0
      Zed_DIR: $ROOT/a/cps
      Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 1.0
      Zed_VERSION_COUNT: 2
      Zed_VERSION_MAJOR: 1
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    step 3:
      Zed::x (TYPE):
        4.1-4.5: INTERFACE_LIBRARY
      Zed_CONFIG: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS: 1.0
      Zed_DIR: $ROOT/a/cps
      Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 1.0
      Zed_VERSION_COUNT: 2
      Zed_VERSION_MAJOR: 1
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    run:
      diagnostics:
        4.0-4.1: [author warning at step 1]
        4.0.0: [author warning at step 1, error at step 3]
        linux native 4.2, macos darwin-target 4.2:
          - author warning at step 1
          - warning at step 1
          - warning at step 2
          - warning at step 3
        linux native 4.3-4.5, macos darwin-target 4.3-4.5: [warning at step 1, warning at step 2, warning at step 3]
        linux native ignoring-case 4.2, macos darwin-target ignoring-case 4.2, windows 4.2:
          - author warning at step 1
          - warning at step 1
          - warning at step 1
          - warning at step 2
          - warning at step 3
        linux native ignoring-case 4.3-4.5, macos darwin-target ignoring-case 4.3-4.5, windows 4.3-4.5: [warning at step 1, warning at step 1, warning at step 2, warning at step 3]
      result:
        4.0-4.5: success
        4.0.0: error
  - row: 'MAIN="default_license": "A", "license": 5, APPENDIX="license": 5'
    case: 2ba4f6b17a75a833
    step 1:
      Zed_CONSIDERED_CONFIGS:
        linux native, macos darwin-target: $ROOT/a/cps/Zed.cps
        linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0 4.0.0: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps
        windows 4.1-4.2: $ROOT/a/cps/Zed.cps;(unspecified)
        windows 4.3-4.5: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS:
        linux native, macos darwin-target: 1.0
        linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0 4.0.0 4.3-4.5: 1.0;1.0
        windows 4.1-4.2: 1.0;(unspecified)
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    step 2:
      Zed::z (SPDX_LICENSE):
        4.2-4.5: A
      Zed::z (TYPE): INTERFACE_LIBRARY
      Zed_CONFIG: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS: 1.0
      Zed_DIR: $ROOT/a/cps
      Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 1.0
      Zed_VERSION_COUNT: 2
      Zed_VERSION_MAJOR: 1
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    step 3:
      Zed::x (SPDX_LICENSE):
        4.2-4.5: A
      Zed::x (TYPE):
        4.1-4.5: INTERFACE_LIBRARY
      Zed_CONFIG: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS: 1.0
      Zed_DIR: $ROOT/a/cps
      Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 1.0
      Zed_VERSION_COUNT: 2
      Zed_VERSION_MAJOR: 1
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    run:
      diagnostics:
        4.0-4.2: [author warning at step 1]
        4.0.0: [author warning at step 1, error at step 3]
      result:
        4.0-4.5: success
        4.0.0: error
  - row: 'MAIN="license": "A", APPENDIX="default_license": {}'
    case: 5ebd24c656961c70
    step 1:
      Zed_CONSIDERED_CONFIGS:
        linux native, macos darwin-target: $ROOT/a/cps/Zed.cps
        linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0 4.0.0: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps
        windows 4.1-4.2: $ROOT/a/cps/Zed.cps;(unspecified)
        windows 4.3-4.5: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS:
        linux native, macos darwin-target: 1.0
        linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0 4.0.0 4.3-4.5: 1.0;1.0
        windows 4.1-4.2: 1.0;(unspecified)
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    step 2:
      Zed::z (SPDX_LICENSE):
        4.2-4.5: A
      Zed::z (TYPE): INTERFACE_LIBRARY
      Zed_CONFIG: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS: 1.0
      Zed_DIR: $ROOT/a/cps
      Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 1.0
      Zed_VERSION_COUNT: 2
      Zed_VERSION_MAJOR: 1
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    step 3:
      Zed::x (TYPE):
        4.1-4.5: INTERFACE_LIBRARY
      Zed_CONFIG: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS: 1.0
      Zed_DIR: $ROOT/a/cps
      Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 1.0
      Zed_VERSION_COUNT: 2
      Zed_VERSION_MAJOR: 1
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    run:
      diagnostics:
        4.0-4.1: [author warning at step 1]
        4.0.0: [author warning at step 1, error at step 3]
        4.2: [author warning at step 1, warning at step 2, warning at step 3]
        4.3-4.5: [warning at step 2, warning at step 3]
      result:
        4.0-4.5: success
        4.0.0: error
