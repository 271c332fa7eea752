title: How unwinding passes through a function, a macro and a block
rules: [find_package.unwind]
releases: ">=4.2"
matrix:
  - {OPEN: function(look), CLOSE: "endfunction()\nlook()"}
  - {OPEN: macro(look), CLOSE: "endmacro()\nlook()"}
  - {OPEN: block(), CLOSE: endblock()}
tree:
  a/ZedConfig.cmake: |
    include("${CMAKE_CURRENT_LIST_DIR}/inner.cmake")
    list(APPEND SEEN config)
  a/inner.cmake: |
    $OPEN
    find_package(Nope QUIET UNWIND_INCLUDE)
    $CLOSE
    list(APPEND SEEN inner)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    observe: [SEEN]
