title: FindGLUT tells where the headers and libraries are when pkg-config knows GLUT
rules: [regressions.find-module]
platforms: [linux]
releases: 3.21-3.23
needs: [modules, processes]
cache: {PKG_CONFIG_EXECUTABLE: $ROOT/pkg-config, CMAKE_PREFIX_PATH: $ROOT}
tree:
  include/GL/glut.h:
  lib/libglut.so:
  lib/libXi.so:
  lib/libXmu.so:
  pkg-config:
    executable: true
    content: |
      #!/bin/sh
      case "$*" in
        *--version*) echo 1.8.0 ;;
        *--cflags-only-I*) echo "-I$ROOT/include" ;;
        *--libs-only-l*) echo -lglut ;;
        *--libs-only-L*) echo "-L$ROOT/lib" ;;
      esac
steps:
  - code: find_package(GLUT QUIET) # GLUT::GLUT
    observe: [GLUT_INCLUDE_DIR]
