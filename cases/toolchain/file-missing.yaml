title: A missing toolchain file is an error
rules: [toolchain.file-missing]
cache: {CMAKE_TOOLCHAIN_FILE: $ROOT/missing.cmake}
steps:
  - code: ""
    fails: true
