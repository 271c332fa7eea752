title: CMAKE_FIND_PACKAGE_RESOLVE_SYMLINKS sees through a linked directory, on Windows only from 4.0
rules: [find_package.resolve-symlinks]
releases: ">=3.14"
tree:
  real/Zed: {package: Zed}
  a/Zed: {link: ../real/Zed}
cache: {CMAKE_PREFIX_PATH: $ROOT/a, CMAKE_FIND_PACKAGE_RESOLVE_SYMLINKS: ON}
steps:
  - find_package: Zed CONFIG
