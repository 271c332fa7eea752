title: FindOpenGL has directories of its own, and judges a part without its header
rules: [modules.opengl]
platforms: [linux]
matrix: {ASK: ["", OpenGL EGL], HEADER: [gl.h, xmesa.h]}
cache: {CMAKE_FIND_ROOT_PATH: $ROOT, CMAKE_FIND_ROOT_PATH_MODE_LIBRARY: ONLY, CMAKE_FIND_ROOT_PATH_MODE_INCLUDE: ONLY}
tree:
  opt/graphics/OpenGL/include/GL/$HEADER:
  usr/openwin/lib/libMesaGL.so:
  usr/shlib/libMesaGLU.so:
  usr/lib/libOpenGL.so:
  usr/lib/libglvnd/libEGL.so:
  usr/lib/libGLESv3.so:
steps:
  - find_package: OpenGL QUIET COMPONENTS $ASK
