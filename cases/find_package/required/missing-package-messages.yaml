title: A missing package warns, unless the call is QUIET or in pure Config mode
rules: [find_package.not-found-message, find_package.quiet, find_package.dir-not-found]
steps:
  - find_package: Zed
    expect: {Zed_FOUND: 0, Zed_DIR: Zed_DIR-NOTFOUND}
  - find_package: Zed QUIET
  - find_package: Zed CONFIG
