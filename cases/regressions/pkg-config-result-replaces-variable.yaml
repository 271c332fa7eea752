title: The result of pkg_check_modules replaces a variable of the same name
rules: [regressions.pkg-config]
platforms: [linux]
needs: [modules, processes]
cache: {PKG_CONFIG_EXECUTABLE: $ROOT/pkg-config}
tree:
  pkg-config: {executable: true, content: "#!/bin/sh\n[ \"$1\" != --version ] || echo 1.8.0\n"}
steps:
  - code: |
      find_package(PkgConfig QUIET)
      set(ZED_FOUND FALSE)
      pkg_check_modules(ZED QUIET zed)
    observe: [ZED_FOUND]
