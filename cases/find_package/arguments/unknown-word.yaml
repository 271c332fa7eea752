title: A word that is neither keyword nor version is an error
rules: [find_package.unknown-argument]
matrix: {WORDS: [core, 1.0 2.0, COMPONENTS a QUIET b, v1]}
tree:
  a/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed $WORDS
    fails: true
