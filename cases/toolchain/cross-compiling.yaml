title: Only naming a system turns cross-compiling on
rules: [toolchain.cross-compiling]
needs: [own-host]
matrix: {SETTING: [CMAKE_SYSTEM_NAME Linux, CMAKE_CROSSCOMPILING ON]}
toolchain: set($SETTING)
steps:
  - code: ""
    observe: [CMAKE_CROSSCOMPILING]
