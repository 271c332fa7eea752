title: A package that finds itself for ever ends in an error
rules: [find_package.nesting-limit]
releases: ">=3.14"
tree:
  a/ZedConfig.cmake: |
    math(EXPR DEPTH "${DEPTH} + 1")
    set(DEEPEST ${DEPTH} CACHE INTERNAL "")
    find_package(Zed)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_MAXIMUM_RECURSION_DEPTH: $LIMIT
  DEPTH: 0
matrix: {LIMIT: [150, 220]}
steps:
  - find_package: Zed
    observe: [DEEPEST]
    fails: true
