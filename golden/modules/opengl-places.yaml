format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: ASK=, HEADER=gl.h
    case: ebb87ad43f63debc
    step 1:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: OPENGL_EGL_INCLUDE_DIR-NOTFOUND
      OPENGL_FOUND: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: OPENGL_GLES2_INCLUDE_DIR-NOTFOUND
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: OPENGL_GLES3_INCLUDE_DIR-NOTFOUND
      OPENGL_GLU_FOUND:
        3.6-3.28: YES
        3.29-4.5: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: OPENGL_GLU_INCLUDE_DIR-NOTFOUND
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: OPENGL_GLX_INCLUDE_DIR-NOTFOUND
      OPENGL_INCLUDE_DIR: $ROOT/opt/graphics/OpenGL/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/opt/graphics/OpenGL/include
      OPENGL_INCLUDE_PATH: $ROOT/opt/graphics/OpenGL/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/shlib/libMesaGLU.so;$ROOT/usr/openwin/lib/libMesaGL.so
        3.10-3.28: $ROOT/usr/openwin/lib/libMesaGL.so;$ROOT/usr/shlib/libMesaGLU.so
        3.29-4.5: $ROOT/usr/openwin/lib/libMesaGL.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/shlib/libMesaGLU.so;$ROOT/usr/openwin/lib/libMesaGL.so
        3.10-3.28: $ROOT/usr/openwin/lib/libMesaGL.so;$ROOT/usr/shlib/libMesaGLU.so
        3.29-4.5: $ROOT/usr/openwin/lib/libMesaGL.so
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-3.13: OPENGL_egl_LIBRARY-NOTFOUND
        3.14-4.5: $ROOT/usr/lib/libglvnd/libEGL.so
      OPENGL_gl_LIBRARY: $ROOT/usr/openwin/lib/libMesaGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv3.so
      OPENGL_glu_LIBRARY: $ROOT/usr/shlib/libMesaGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::GL (IMPORTED_LOCATION):
        3.21-4.5: $ROOT/usr/openwin/lib/libMesaGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-4.5: $ROOT/opt/graphics/OpenGL/include
      OpenGL::GL (TYPE):
        3.21-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.21-3.28: $ROOT/usr/shlib/libMesaGLU.so
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.21-3.28: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.21-3.28: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/opt/graphics/OpenGL/include
      OpenGL::OpenGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLES3_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLX_FOUND:
        3.10-4.5: FALSE
      OpenGL_GL_PREFERENCE:
        3.10: LEGACY
        3.11-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: ASK=, HEADER=xmesa.h
    case: f3be4d4ca504ea4c
    step 1:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: OPENGL_EGL_INCLUDE_DIR-NOTFOUND
      OPENGL_FOUND: FALSE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: OPENGL_GLES2_INCLUDE_DIR-NOTFOUND
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: OPENGL_GLES3_INCLUDE_DIR-NOTFOUND
      OPENGL_GLU_FOUND:
        3.6-3.28: YES
        3.29-4.5: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: OPENGL_GLU_INCLUDE_DIR-NOTFOUND
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: OPENGL_GLX_INCLUDE_DIR-NOTFOUND
      OPENGL_INCLUDE_DIR: OPENGL_INCLUDE_DIR-NOTFOUND
      OPENGL_INCLUDE_PATH: OPENGL_INCLUDE_DIR-NOTFOUND
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/shlib/libMesaGLU.so;$ROOT/usr/openwin/lib/libMesaGL.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/shlib/libMesaGLU.so;$ROOT/usr/openwin/lib/libMesaGL.so
      OPENGL_XMESA_FOUND: YES
      OPENGL_egl_LIBRARY:
        3.10-3.13: OPENGL_egl_LIBRARY-NOTFOUND
        3.14-4.5: $ROOT/usr/lib/libglvnd/libEGL.so
      OPENGL_gl_LIBRARY: $ROOT/usr/openwin/lib/libMesaGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv3.so
      OPENGL_glu_LIBRARY: $ROOT/usr/shlib/libMesaGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: $ROOT/opt/graphics/OpenGL/include
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND: FALSE
      OpenGL_GLES2_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLES3_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLX_FOUND:
        3.10-4.5: FALSE
      OpenGL_GL_PREFERENCE:
        3.10: LEGACY
        3.11-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: ASK=OpenGL EGL, HEADER=gl.h
    case: 131aec078b783b7d
    step 1:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: OPENGL_EGL_INCLUDE_DIR-NOTFOUND
      OPENGL_FOUND:
        3.6-3.9: TRUE
        3.10-4.5: FALSE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: OPENGL_GLES2_INCLUDE_DIR-NOTFOUND
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: OPENGL_GLES3_INCLUDE_DIR-NOTFOUND
      OPENGL_GLU_FOUND:
        3.6-3.28: YES
        3.29-4.5: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: OPENGL_GLU_INCLUDE_DIR-NOTFOUND
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: OPENGL_GLX_INCLUDE_DIR-NOTFOUND
      OPENGL_INCLUDE_DIR: $ROOT/opt/graphics/OpenGL/include
      OPENGL_INCLUDE_PATH: $ROOT/opt/graphics/OpenGL/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/shlib/libMesaGLU.so;$ROOT/usr/openwin/lib/libMesaGL.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/shlib/libMesaGLU.so;$ROOT/usr/openwin/lib/libMesaGL.so
      OPENGL_USE_EGL:
        3.10-4.5: 1
      OPENGL_USE_OPENGL:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-3.13: OPENGL_egl_LIBRARY-NOTFOUND
        3.14-4.5: $ROOT/usr/lib/libglvnd/libEGL.so
      OPENGL_gl_LIBRARY: $ROOT/usr/openwin/lib/libMesaGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv3.so
      OPENGL_glu_LIBRARY: $ROOT/usr/shlib/libMesaGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND:
        3.6-3.9: TRUE
        3.10-4.5: FALSE
      OpenGL_GLES2_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLES3_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLX_FOUND:
        3.10-4.5: FALSE
      OpenGL_GL_PREFERENCE:
        3.10-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: ASK=OpenGL EGL, HEADER=xmesa.h
    case: c11d9c8c22a50708
    step 1:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: OPENGL_EGL_INCLUDE_DIR-NOTFOUND
      OPENGL_FOUND: FALSE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: OPENGL_GLES2_INCLUDE_DIR-NOTFOUND
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: OPENGL_GLES3_INCLUDE_DIR-NOTFOUND
      OPENGL_GLU_FOUND:
        3.6-3.28: YES
        3.29-4.5: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: OPENGL_GLU_INCLUDE_DIR-NOTFOUND
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: OPENGL_GLX_INCLUDE_DIR-NOTFOUND
      OPENGL_INCLUDE_DIR: OPENGL_INCLUDE_DIR-NOTFOUND
      OPENGL_INCLUDE_PATH: OPENGL_INCLUDE_DIR-NOTFOUND
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/shlib/libMesaGLU.so;$ROOT/usr/openwin/lib/libMesaGL.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/shlib/libMesaGLU.so;$ROOT/usr/openwin/lib/libMesaGL.so
      OPENGL_USE_EGL:
        3.10-4.5: 1
      OPENGL_USE_OPENGL:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: YES
      OPENGL_egl_LIBRARY:
        3.10-3.13: OPENGL_egl_LIBRARY-NOTFOUND
        3.14-4.5: $ROOT/usr/lib/libglvnd/libEGL.so
      OPENGL_gl_LIBRARY: $ROOT/usr/openwin/lib/libMesaGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv3.so
      OPENGL_glu_LIBRARY: $ROOT/usr/shlib/libMesaGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: $ROOT/opt/graphics/OpenGL/include
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND: FALSE
      OpenGL_GLES2_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLES3_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLX_FOUND:
        3.10-4.5: FALSE
      OpenGL_GL_PREFERENCE:
        3.10-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
