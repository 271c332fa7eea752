title: A package file runs in its caller's scope and may return early
rules: [find_package.loads-in-caller-scope]
tree:
  a/ZedConfig.cmake: |
    set(HERE "${CMAKE_CURRENT_LIST_FILE}" PARENT_SCOPE)
    set(LOCAL set)
    return()
    set(LOCAL late)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: |
      function(look)
        find_package(Zed)
        set(SEEN "${Zed_FOUND} ${LOCAL}" PARENT_SCOPE)
      endfunction()
      look()
    observe: [Zed_FOUND, Zed_DIR, LOCAL]
    expect: {SEEN: 1 set, HERE: $ROOT/a/ZedConfig.cmake}
