title: Without CMP0072, FindOpenGL warns if it has both libGL and the vendor-neutral libraries
rules: [modules.opengl]
platforms: [linux]
minimum: "3.10"
matrix: {GLX: [lib, elsewhere]}
cache: {CMAKE_FIND_ROOT_PATH: $ROOT, CMAKE_FIND_ROOT_PATH_MODE_LIBRARY: ONLY, CMAKE_FIND_ROOT_PATH_MODE_INCLUDE: ONLY}
tree:
  usr/include/GL/gl.h:
  usr/lib/libGL.so:
  usr/lib/libOpenGL.so:
  usr/$GLX/libGLX.so:
steps:
  - find_package: OpenGL QUIET
