title: On Windows a search goes through links and keeps them, and a .. after one removes its name
rules: [search.parent-of-link, search.links-kept]
platforms: [windows]
tree:
  real/deep/lib/zed.lib:
  real/deep/bin/zed.exe:
  real/zed.lib:
  real/zed.exe:
  a/zed.lib:
  a/zed.exe:
  a/deep: {link: ../real/deep}
env: {ZED_DIRS: $ROOT/a/deep/..}
cache: {CMAKE_PREFIX_PATH: $ROOT/a/deep}
steps:
  - find_library: THROUGH zed
    expect: {THROUGH: $ROOT/a/deep/lib/zed.lib}
  - find_program: PROGRAM_THROUGH zed
    expect: {PROGRAM_THROUGH: $ROOT/a/deep/bin/zed.exe}
  - find_library: BACK zed PATHS ENV ZED_DIRS NO_DEFAULT_PATH
    expect: {BACK: $ROOT/a/zed.lib}
  - find_program: PROGRAM_BACK zed PATHS $ROOT/a PATH_SUFFIXES deep/.. NO_DEFAULT_PATH
    expect: {PROGRAM_BACK: $ROOT/a/zed.exe}
    releases: "!=3.13"
  - find_program: PROGRAM_BACK zed PATHS $ROOT/a PATH_SUFFIXES deep/.. NO_DEFAULT_PATH
    expect: {PROGRAM_BACK: $ROOT/a/deep/../zed.exe}
    releases: "3.13" # See find_program/normalised-result.
