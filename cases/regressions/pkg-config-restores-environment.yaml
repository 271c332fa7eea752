title: pkg_check_modules leaves the environment as it was
rules: [regressions.pkg-config]
platforms: [linux]
needs: [modules, processes]
cache: {PKG_CONFIG_EXECUTABLE: $ROOT/pkg-config}
tree:
  pkg-config: {executable: true, content: "#!/bin/sh\n[ \"$1\" != --version ] || echo 1.8.0\n"}
steps:
  - code: |
      find_package(PkgConfig QUIET)
      pkg_check_modules(ZED QUIET zed)
    observe: ["ENV{PKG_CONFIG_ALLOW_SYSTEM_LIBS}"]
