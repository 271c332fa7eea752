title: FindPkgConfig prefers pkg-config to a pkgconf beside it
rules: [regressions.pkg-config]
platforms: [linux]
needs: [modules, processes]
cache: {CMAKE_PROGRAM_PATH: $ROOT/bin}
tree:
  bin/pkg-config: &tool {executable: true, content: "#!/bin/sh\necho 1.8.0\n"}
  bin/pkgconf: *tool
steps:
  - code: find_package(PkgConfig QUIET)
    observe: [PKG_CONFIG_EXECUTABLE]
