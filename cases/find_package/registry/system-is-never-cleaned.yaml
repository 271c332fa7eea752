title: A stale entry stays in the system package registry
rules: [find_package.system-registry]
platforms: [windows]
packages:
  system: {Zed: [$ROOT/gone]}
steps:
  - find_package: Zed QUIET
