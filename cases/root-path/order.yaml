title: Every directory is tried under one root before any under the next, and unrooted last
rules: [root-path.order, root-path.split-sysroots]
platforms: [linux, macos]
tree:
  one/opt/a/zed.h:
  one/opt/b/zed.h:
  two/opt/a/zed.h:
  compile/opt/a/zed.h:
  link/opt/a/zed.h:
  sysroot/opt/a/zed.h:
  host/zed.h:
steps:
  - code: |
      set(CMAKE_FIND_ROOT_PATH $ROOT/one $ROOT/two)
      set(CMAKE_SYSROOT $ROOT/sysroot)
      set(CMAKE_SYSROOT_LINK $ROOT/link)
      set(CMAKE_SYSROOT_COMPILE $ROOT/compile)
  - find_path: ZED zed.h HINTS $ROOT/host /opt/a PATHS /opt/b
    order: true
