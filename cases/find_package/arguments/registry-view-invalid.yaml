title: REGISTRY_VIEW needs one of its seven values
rules: [find_package.registry-view-variable]
matrix: {VALUE: ["", host]}
steps:
  - find_package: Zed QUIET REGISTRY_VIEW $VALUE
    fails: true
