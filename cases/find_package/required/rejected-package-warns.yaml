title: Pure Config mode warns once it has seen a config file and refused it
rules: [find_package.not-found-message, find_package.quiet]
tree:
  a: {package: Zed, version: 1.0}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed 2 CONFIG
  - find_package: Zed 2 CONFIG QUIET
