format: 2
recorded:
  linux native: 3.10-4.5 3.19 every-patch
matrix:
  - row: GLX=lib
    case: f9d2e3efaf5a6bd3
    step 1:
      OPENGL_EGL_INCLUDE_DIR: OPENGL_EGL_INCLUDE_DIR-NOTFOUND
      OPENGL_FOUND: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: OPENGL_GLES2_INCLUDE_DIR-NOTFOUND
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: OPENGL_GLES3_INCLUDE_DIR-NOTFOUND
      OPENGL_GLU_FOUND: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: OPENGL_GLU_INCLUDE_DIR-NOTFOUND
      OPENGL_GLX_INCLUDE_DIR: OPENGL_GLX_INCLUDE_DIR-NOTFOUND
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES: $ROOT/usr/lib/libGL.so
      OPENGL_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY: OPENGL_egl_LIBRARY-NOTFOUND
      OPENGL_gl_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.3: $ROOT/usr/lib/libGLX.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OPENGL_opengl_LIBRARY:
        3.10-4.3: $ROOT/usr/lib/libOpenGL.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::GL (IMPORTED_LOCATION):
        3.21-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-4.5: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.21-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.3: $ROOT/usr/lib/libOpenGL.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/usr/include
      OpenGL::OpenGL (TYPE): UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND: FALSE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLES3_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLX_FOUND: FALSE
      OpenGL_GL_PREFERENCE: LEGACY
      OpenGL_OpenGL_FOUND: TRUE
      OpenGL_glx_LIBRARY:
        4.3: $ROOT/usr/lib/libGL.so
      OpenGL_opengl_LIBRARY:
        4.3: $ROOT/usr/lib/libGL.so
    run:
      diagnostics:
        3.11-4.5: [author warning at step 1]
      result: success
  - row: GLX=elsewhere
    case: 8b6c3a4fc397933b
    step 1:
      OPENGL_EGL_INCLUDE_DIR: OPENGL_EGL_INCLUDE_DIR-NOTFOUND
      OPENGL_FOUND: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: OPENGL_GLES2_INCLUDE_DIR-NOTFOUND
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: OPENGL_GLES3_INCLUDE_DIR-NOTFOUND
      OPENGL_GLU_FOUND: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: OPENGL_GLU_INCLUDE_DIR-NOTFOUND
      OPENGL_GLX_INCLUDE_DIR: OPENGL_GLX_INCLUDE_DIR-NOTFOUND
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES: $ROOT/usr/lib/libGL.so
      OPENGL_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY: OPENGL_egl_LIBRARY-NOTFOUND
      OPENGL_gl_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.3: OPENGL_glx_LIBRARY-NOTFOUND
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OPENGL_opengl_LIBRARY:
        3.10-4.3: $ROOT/usr/lib/libOpenGL.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::GL (IMPORTED_LOCATION):
        3.21-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-4.5: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.21-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.3: $ROOT/usr/lib/libOpenGL.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/usr/include
      OpenGL::OpenGL (TYPE): UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND: FALSE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLES3_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLX_FOUND: FALSE
      OpenGL_GL_PREFERENCE: LEGACY
      OpenGL_OpenGL_FOUND: TRUE
      OpenGL_glx_LIBRARY:
        4.3: $ROOT/usr/lib/libGL.so
      OpenGL_opengl_LIBRARY:
        4.3: $ROOT/usr/lib/libGL.so
    run:
      result: success
