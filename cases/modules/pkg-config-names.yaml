title: FindPkgConfig knows its program by several names
rules: [modules.pkg-config]
platforms: [linux]
needs: [processes]
matrix:
  - {FIRST: pkgconf, SECOND: a/pkg-config, WINDOWS: 0}
  - {FIRST: pkgconf, SECOND: b/pkg-config, WINDOWS: 0}
  - {FIRST: pkg-config, SECOND: b/pkg-config.bat, WINDOWS: 1}
  - {FIRST: pkg-config, SECOND: a/pkg-config.bat, WINDOWS: 1}
cache: {CMAKE_PROGRAM_PATH: [$ROOT/a, $ROOT/b]}
tree:
  a/$FIRST: &tool {executable: true, content: "#!/bin/sh\necho 1.8.0\n"}
  $SECOND: *tool
steps:
  - code: |
      set(CMAKE_HOST_WIN32 $WINDOWS)
      find_package(PkgConfig QUIET)
      set(PROGRAM ${PKG_CONFIG_EXECUTABLE})
    observe: [PROGRAM]
