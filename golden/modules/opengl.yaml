format: 1
recorded:
  linux native: 3.6-4.5
matrix:
  - row: NEUTRAL=lib
    step 1:
      OPENGL_FOUND: TRUE
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
        3.11-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so;$ROOT/usr/lib/libGLU.so
      OpenGL::EGL (IMPORTED_LOCATION):
        3.21-4.5: $ROOT/usr/lib/libEGL.so
      OpenGL::EGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-4.5: $ROOT/usr/include
      OpenGL::EGL (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: OpenGL::OpenGL
      OpenGL::EGL (TYPE):
        3.21-4.5: UNKNOWN_LIBRARY
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-4.5: $ROOT/usr/include
      OpenGL::GL (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: OpenGL::OpenGL;OpenGL::GLX
      OpenGL::GL (TYPE):
        3.21-4.5: INTERFACE_LIBRARY
      OpenGL::GLES2 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES2 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES2 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.21-4.5: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/usr/include
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.21-4.5: UNKNOWN_LIBRARY
      OpenGL::GLX (IMPORTED_LOCATION):
        3.21-4.5: $ROOT/usr/lib/libGLX.so
      OpenGL::GLX (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-4.5: $ROOT/usr/include
      OpenGL::GLX (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: OpenGL::OpenGL
      OpenGL::GLX (TYPE):
        3.21-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.21-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-4.5: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        3.21-4.5: UNKNOWN_LIBRARY
    run:
      result: success
  - row: NEUTRAL=elsewhere
    step 1:
      OPENGL_FOUND: TRUE
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
      OpenGL::GL (IMPORTED_LOCATION):
        3.21-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-4.5: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.21-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.21-4.5: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/usr/include
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.21-4.5: UNKNOWN_LIBRARY
    run:
      result: success
