title: A Windows directory loses its drive under a root
rules: [root-path.order]
platforms: [windows]
tree: {root/opt/a/zed.h: , root/server/share/why.h: , root/top.h: , root/Inside/in.h: }
cache: {CMAKE_FIND_ROOT_PATH: $ROOT/root}
steps:
  - find_path: DRIVE zed.h PATHS Q:/opt/a
    expect: {DRIVE: $ROOT/root/opt/a}
  - find_path: NO_DRIVE zed.h PATHS /opt/a
    expect: {NO_DRIVE: $ROOT/root/opt/a}
  - find_path: NETWORK why.h PATHS //server/share ONLY_CMAKE_FIND_ROOT_PATH
  - find_path: TOP top.h PATHS Q:/ NO_DEFAULT_PATH
    expect: {TOP: $ROOT/root}
  - find_path: INSIDE_IN_OTHER_CASE in.h PATHS $ROOT/ROOT/inside ONLY_CMAKE_FIND_ROOT_PATH
