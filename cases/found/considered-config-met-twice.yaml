title: A config file that two prefixes lead to is listed last the second time
rules: [found.regression]
tree:
  c: {package: Zed}
  space: {package: Zed}
steps:
  - find_package: Zed PATHS "$ROOT/space"
  - code: set(Zed_ROOT "$ROOT/space")
  - find_package: Zed 3 PATHS $ROOT/c
