title: A config file that sets <Pkg>_FOUND false ends the search, and its directory stays cached
rules: [find_package.config-rejects-itself]
tree:
  a: {package: Zed, version: 1.2, config: "set(Zed_FOUND OFF)\nset(Zed_NOT_FOUND_MESSAGE broken)"}
  b: {package: Zed, version: 1.3}
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
steps:
  - find_package: Zed CONFIG
    expect: {Zed_FOUND: 0, Zed_DIR: $ROOT/a}
    observe: [Zed_NOT_FOUND_MESSAGE]
  - find_package: Zed QUIET
  - find_package: Zed REQUIRED
    fails: true
