title: A package that is installed after a failed configure is found by the next one
rules: [harness.reconfigure]
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a]
steps:
  - code: set(KEPT yes CACHE STRING "")
  - find_package: Zed CONFIG REQUIRED
    fails: true
    expect: {Zed_DIR: NOTFOUND}
  - configure:
      tree:
        a/cmake: {package: Zed}
      env: {LATER: set}
    expect: {KEPT: yes, "ENV{LATER}": set}
  - find_package: Zed CONFIG REQUIRED
    expect: {Zed_DIR: $ROOT/a/cmake}
