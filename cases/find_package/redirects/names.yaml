title: The first of NAMES that is redirected becomes the only name
rules: [find_package.redirects-names]
releases: ">=3.24"
tree:
  redirects/YakConfig.cmake:
  redirects/ElkConfig.cmake:
  a/GnuConfig.cmake:
  a/YakConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: set(CMAKE_FIND_PACKAGE_REDIRECTS_DIR "$ROOT/redirects")
  - find_package: Zed NAMES Gnu Yak Elk
    expect: {Zed_CONFIG: $ROOT/redirects/YakConfig.cmake}
  - find_package: Zed 1 QUIET NAMES Gnu Yak Elk
