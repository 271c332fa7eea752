title: Links came to count in deciding what is inside a root
rules: [root-path.inside-through-links, root-path.already-inside]
platforms: [linux, macos]
tree: {root/zed.h: , root/sub/zed.h: , alias: {link: root}, outside/zed.h: , root/way-out: {link: ../outside}}
cache: {CMAKE_FIND_ROOT_PATH: $ROOT/root, CMAKE_FIND_ROOT_PATH_MODE_INCLUDE: ONLY}
steps:
  - find_path: ROOT_BY_ALIAS zed.h PATHS $ROOT/alias NO_DEFAULT_PATH
  - find_path: BELOW_BY_ALIAS zed.h PATHS $ROOT/alias/sub NO_DEFAULT_PATH
  - find_path: LEADING_OUT zed.h PATHS $ROOT/root/way-out NO_DEFAULT_PATH
  - code: set(CMAKE_FIND_ROOT_PATH $ROOT/alias)
  - find_path: ROOT_IS_THE_ALIAS zed.h PATHS $ROOT/root/sub NO_DEFAULT_PATH
