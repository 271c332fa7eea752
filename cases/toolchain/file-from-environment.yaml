title: The environment may name the toolchain file
rules: [toolchain.file-from-environment]
needs: [own-host]
env: {CMAKE_TOOLCHAIN_FILE: $ROOT/zed.cmake}
tree:
  zed.cmake: set(CMAKE_SYSTEM_NAME Generic)
steps:
  - code: ""
    observe: [CMAKE_SYSTEM_NAME, CMAKE_TOOLCHAIN_FILE]
