title: The version variables are set before the config file loads, and stay after a later failure
rules: [find_package.version-results]
tree:
  a: {package: Zed, version: 1.2, config: 'set(Zed_VERSION "${Zed_VERSION}-patched")'}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    expect: {Zed_VERSION: 1.2-patched}
  - find_package: Zed 2 QUIET
