title: A .. after a link removes the link's name, but follows it in the environment since 4.0
rules: [search.parent-of-link, search.links-kept]
tree: {a/zed.h: , b/zed.h: , b/deep/why.h: , a/link: {link: ../b/deep}}
env: {ZED_DIRS: $ROOT/a/link/.., CMAKE_PREFIX_PATH: $ROOT/a/link/none/../..}
steps:
  - find_path: THROUGH why.h PATHS $ROOT/a/link NO_DEFAULT_PATH
    expect: {THROUGH: $ROOT/a/link}
  - find_path: ARGUMENT zed.h PATHS $ROOT/a/link/.. NO_DEFAULT_PATH
    expect: {ARGUMENT: $ROOT/a}
  - find_path: SPLICED zed.h PATHS ENV ZED_DIRS NO_DEFAULT_PATH
  - find_path: ENVIRONMENT zed.h
