title: A relative <Pkg>_DIR starts from the current source directory
rules: [find_package.dir-spelling]
tree:
  sub/CMakeLists.txt: |
    set(Zed_DIR here)
    find_package(Zed)
    set(SEEN "${Zed_DIR} ${Zed_CONFIG}" PARENT_SCOPE)
  sub/here/ZedConfig.cmake:
steps:
  - code: add_subdirectory("$ROOT/sub" sub)
    expect: {SEEN: here $ROOT/sub/here/ZedConfig.cmake}
