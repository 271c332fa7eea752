title: An empty argument outside a list is an error
rules: [find_package.unknown-argument]
steps:
  - find_package: Zed "" QUIET
    fails: true
