title: FindPkgConfig takes its program and arguments from PKG_CONFIG, and tries it
rules: [modules.pkg-config]
platforms: [linux]
needs: [processes]
matrix: {GIVEN: [$ROOT/good, $ROOT/good --static, $ROOT/bad]}
env: {PKG_CONFIG: $GIVEN}
tree:
  good: {executable: true, content: "#!/bin/sh\necho 1.8.0\n"}
  bad: {executable: true, content: "#!/bin/sh\nexit 1\n"}
steps:
  - find_package: PkgConfig QUIET
  - code: |
      foreach(name IN ITEMS FOUND EXECUTABLE ARGN VERSION VERSION_STRING)
        string(APPEND RESULTS "${name}=${PKG_CONFIG_${name}} ")
      endforeach()
    observe: [RESULTS]
