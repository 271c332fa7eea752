format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: NEUTRAL=lib
    step 1:
      OPENGL_FOUND:
        linux, macos 3.29-4.5, windows: TRUE
        macos 3.6-3.28: FALSE
      OPENGL_LIBRARIES:
        linux 3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        linux 3.10: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
        linux 3.11-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so;$ROOT/usr/lib/libGLU.so
        macos 3.6-3.9: $ROOT/usr/lib/libOpenGL.so
        macos 3.29-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libOpenGL.so
        windows 3.6-3.9: glu32;opengl32
        windows 3.10-4.5: opengl32;glu32
      OpenGL::EGL (IMPORTED_LOCATION):
        linux 3.21-4.5: $ROOT/usr/lib/libEGL.so
      OpenGL::EGL (INTERFACE_INCLUDE_DIRECTORIES):
        linux 3.21-4.5: $ROOT/usr/include
      OpenGL::EGL (INTERFACE_LINK_LIBRARIES):
        linux 3.21-4.5: OpenGL::OpenGL
      OpenGL::EGL (TYPE):
        linux 3.21-4.5: UNKNOWN_LIBRARY
      OpenGL::GL (IMPORTED_LIBNAME):
        windows 3.21-4.5: opengl32
      OpenGL::GL (IMPORTED_LOCATION):
        macos 3.29-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        linux 3.21-4.5, macos 3.29-4.5: $ROOT/usr/include
        windows 3.21-4.5: ""
      OpenGL::GL (INTERFACE_LINK_LIBRARIES):
        linux 3.21-4.5: OpenGL::OpenGL;OpenGL::GLX
      OpenGL::GL (TYPE):
        linux 3.21-4.5, windows 3.21-4.5: INTERFACE_LIBRARY
        macos 3.29-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES2 (IMPORTED_LOCATION):
        linux 3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES2 (INTERFACE_INCLUDE_DIRECTORIES):
        linux 3.27-4.5: $ROOT/usr/include
      OpenGL::GLES2 (TYPE):
        linux 3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LIBNAME):
        windows 3.21-4.5: glu32
      OpenGL::GLU (IMPORTED_LOCATION):
        linux 3.21-4.5: $ROOT/usr/lib/libGLU.so
        macos 3.29-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        linux 3.29-4.5, macos 3.29-4.5: $ROOT/usr/include
        windows 3.29-4.5: ""
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        linux 3.21-4.5, macos 3.29-4.5, windows 3.21-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        linux 3.21-4.5, macos 3.29-4.5: UNKNOWN_LIBRARY
        windows 3.21-4.5: INTERFACE_LIBRARY
      OpenGL::GLX (IMPORTED_LOCATION):
        linux 3.21-4.5: $ROOT/usr/lib/libGLX.so
      OpenGL::GLX (INTERFACE_INCLUDE_DIRECTORIES):
        linux 3.21-4.5: $ROOT/usr/include
      OpenGL::GLX (INTERFACE_LINK_LIBRARIES):
        linux 3.21-4.5: OpenGL::OpenGL
      OpenGL::GLX (TYPE):
        linux 3.21-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        linux 3.21-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        linux 3.21-4.5: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        linux 3.21-4.5: UNKNOWN_LIBRARY
    run:
      result: success
  - row: NEUTRAL=elsewhere
    step 1:
      OPENGL_FOUND:
        linux, macos 3.29-4.5, windows: TRUE
        macos 3.6-3.28: FALSE
      OPENGL_LIBRARIES:
        linux 3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        linux 3.10-4.5, macos 3.29-4.5: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
        windows 3.6-3.9: glu32;opengl32
        windows 3.10-4.5: opengl32;glu32
      OpenGL::GL (IMPORTED_LIBNAME):
        windows 3.21-4.5: opengl32
      OpenGL::GL (IMPORTED_LOCATION):
        linux 3.21-4.5, macos 3.29-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        linux 3.21-4.5, macos 3.29-4.5: $ROOT/usr/include
        windows 3.21-4.5: ""
      OpenGL::GL (TYPE):
        linux 3.21-4.5, macos 3.29-4.5: UNKNOWN_LIBRARY
        windows 3.21-4.5: INTERFACE_LIBRARY
      OpenGL::GLU (IMPORTED_LIBNAME):
        windows 3.21-4.5: glu32
      OpenGL::GLU (IMPORTED_LOCATION):
        linux 3.21-4.5, macos 3.29-4.5: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        linux 3.29-4.5, macos 3.29-4.5: $ROOT/usr/include
        windows 3.29-4.5: ""
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        linux 3.21-4.5, macos 3.29-4.5, windows 3.21-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        linux 3.21-4.5, macos 3.29-4.5: UNKNOWN_LIBRARY
        windows 3.21-4.5: INTERFACE_LIBRARY
    run:
      result: success
