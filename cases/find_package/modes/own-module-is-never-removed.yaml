title: A project's own find module loads whatever the policy for the bundled one says
rules: [find_package.removed-modules]
tree:
  m/FindBoost.cmake: set(VIA module)
  a/BoostConfig.cmake: set(VIA config)
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Boost
    expect: {VIA: module}
