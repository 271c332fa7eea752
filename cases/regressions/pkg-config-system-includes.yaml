title: A directory that pkg-config gives with -isystem is an include directory
rules: [regressions.pkg-config]
platforms: [linux]
needs: [modules, processes]
cache: {PKG_CONFIG_EXECUTABLE: $ROOT/pkg-config}
tree:
  pkg-config:
    executable: true
    content: |
      #!/bin/sh
      case "$*" in
        *--version*) echo 1.8.0 ;;
        *--cflags-only-I*) ;;
        *--cflags*) echo "-isystem $ROOT/include" ;;
      esac
steps:
  - code: |
      find_package(PkgConfig QUIET)
      pkg_check_modules(ZED QUIET zed)
    observe: [ZED_INCLUDE_DIRS, ZED_CFLAGS_OTHER]
