title: OpenGL is the vendor-neutral libraries where the policy prefers them
rules: [modules.opengl]
matrix: {NEUTRAL: [lib, elsewhere]}
cache: {CMAKE_FIND_ROOT_PATH: $ROOT, CMAKE_FIND_ROOT_PATH_MODE_LIBRARY: ONLY, CMAKE_FIND_ROOT_PATH_MODE_INCLUDE: ONLY}
tree:
  usr/include/GL/gl.h:
  usr/include/GL/glx.h:
  usr/include/GL/glu.h:
  usr/include/EGL/egl.h:
  usr/include/GLES2/gl2.h:
  usr/lib/libGL.so:
  usr/lib/libGLU.so:
  usr/$NEUTRAL/libOpenGL.so:
  usr/$NEUTRAL/libGLX.so:
  usr/$NEUTRAL/libEGL.so:
  usr/$NEUTRAL/libGLESv2.so:
steps:
  - code: find_package(OpenGL) # OpenGL::GL OpenGL::GLU OpenGL::OpenGL OpenGL::GLX OpenGL::EGL OpenGL::GLES2
    observe: [OPENGL_FOUND, OPENGL_LIBRARIES]
