title: A registry entry may have backslashes, dots or a slash at its end
rules: [find_package.registry-entry]
tree:
  a/ZedConfig.cmake:
  a/x/:
  b/YakConfig.cmake:
  c/ElkConfig.cmake:
packages:
  user: {Zed: [$ROOT/a/x/../], Yak: ['$ROOT\b\YakConfig.cmake'], Elk: ['$ROOT\c']}
steps:
  - find_package: Zed QUIET
  - find_package: Yak QUIET
  - find_package: Elk QUIET
