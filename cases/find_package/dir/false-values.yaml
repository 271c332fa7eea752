title: A <Pkg>_DIR that reads as false is not tried as a directory
rules: [find_package.dir-not-found]
tree:
  a-NOTFOUND/ZedConfig.cmake:
cache:
  Zed_DIR: $ROOT/a-NOTFOUND
steps:
  - find_package: Zed QUIET
    expect: {Zed_FOUND: 0}
