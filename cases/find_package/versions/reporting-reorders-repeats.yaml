title: Reporting the refused config files moves their repeats to the end of the considered lists
rules: [find_package.considered]
tree:
  a/zed: {package: Zed, version: 1.1}
  b/zed: {package: Zed, version: 1.2}
  c: {package: Zed, version: 1.3}
  d: {package: Zed, version: 3.0, config: set(Zed_FOUND 0)}
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/a/zed, $ROOT/b, $ROOT/b/zed, $ROOT/c]
steps:
  - find_package: Zed 4
  - find_package: Zed 4 QUIET
  - find_package: Zed 2 PATHS $ROOT/d
