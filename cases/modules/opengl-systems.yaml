title: On Windows OpenGL::GL and OpenGL::GLU are names for the linker, and on macOS a framework
rules: [modules.opengl]
platforms: [linux]
matrix:
  - {SYSTEM: Windows, ASK: "", KIT: OpenGL}
  - {SYSTEM: Windows, ASK: OpenGL, KIT: OpenGL}
  - {SYSTEM: Darwin, ASK: "", KIT: OpenGL}
  - {SYSTEM: Darwin, ASK: OpenGL, KIT: OpenGL}
  - {SYSTEM: Darwin, ASK: "", KIT: Other}
cache: {CMAKE_SYSTEM_NAME: $SYSTEM, CMAKE_SYSTEM_VERSION: 20, CMAKE_PREFIX_PATH: $ROOT, CMAKE_FRAMEWORK_PATH: $ROOT/kits}
tree:
  kits/$KIT.framework/$KIT:
  kits/$KIT.framework/Headers/gl.h:
  kits/$KIT.framework/Headers/glu.h:
  include/GL/gl.h:
  lib/libGL.dylib:
steps:
  - find_package: OpenGL QUIET COMPONENTS $ASK
