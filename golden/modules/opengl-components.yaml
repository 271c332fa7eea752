format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: ASK=, HAS=GL GLU OpenGL GLX EGL GLESv2, PREFER=
    case: bdf928c80b3cbd5b
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: YES
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
        3.11-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so;$ROOT/usr/lib/libGLU.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
        3.11-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so;$ROOT/usr/lib/libGLU.so
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OPENGL_gl_LIBRARY:
        3.6-3.10: $ROOT/usr/lib/libGL.so
        3.11-4.5: ""
      OPENGL_gles2_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_glu_LIBRARY: $ROOT/usr/lib/libGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libGLX.so
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::EGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OpenGL::EGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::EGL (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::EGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-3.10: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-4.5: $ROOT/usr/include
      OpenGL::GL (INTERFACE_LINK_LIBRARIES):
        3.11-4.5: OpenGL::OpenGL;OpenGL::GLX
      OpenGL::GL (TYPE):
        3.8-3.10: UNKNOWN_LIBRARY
        3.11-4.5: INTERFACE_LIBRARY
      OpenGL::GLES2 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES2 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES2 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES3 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES3 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES3 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/usr/include
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.8-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
      OpenGL::GLX (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libGLX.so
      OpenGL::GLX (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::GLX (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::GLX (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLES3_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLX_FOUND:
        3.10-4.5: TRUE
      OpenGL_GL_PREFERENCE:
        3.10: LEGACY
        3.11-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: ASK=, HAS=GL GLU OpenGL GLX EGL GLESv2, PREFER=LEGACY
    case: 92822dbe2cf10068
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: YES
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OPENGL_gl_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_glu_LIBRARY: $ROOT/usr/lib/libGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.3: $ROOT/usr/lib/libGLX.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OPENGL_opengl_LIBRARY:
        3.10-4.3: $ROOT/usr/lib/libOpenGL.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::EGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OpenGL::EGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::EGL (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::EGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-4.5: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES2 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES2 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES2 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES3 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES3 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES3 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/usr/include
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.8-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
      OpenGL::GLX (IMPORTED_LOCATION):
        3.10-4.3: $ROOT/usr/lib/libGLX.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GLX (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::GLX (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::GLX (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.3: $ROOT/usr/lib/libOpenGL.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLES3_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLX_FOUND:
        3.10-4.5: TRUE
      OpenGL_GL_PREFERENCE: LEGACY
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_glx_LIBRARY:
        4.3: $ROOT/usr/lib/libGL.so
      OpenGL_opengl_LIBRARY:
        4.3: $ROOT/usr/lib/libGL.so
    run:
      result: success
  - row: ASK=, HAS=GL GLU, PREFER=
    case: 08b04a95ee29693f
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: YES
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: OPENGL_egl_LIBRARY-NOTFOUND
      OPENGL_gl_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: $ROOT/usr/lib/libGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: OPENGL_opengl_LIBRARY-NOTFOUND
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-4.5: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/usr/include
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.8-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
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
  - row: ASK=, HAS=OpenGL GLX, PREFER=
    case: 1bf006957f6a2b8d
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND:
        3.6-3.9: FALSE
        3.10-4.5: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND:
        3.10-4.5: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so
      OPENGL_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so
      OPENGL_XMESA_FOUND:
        3.10-4.5: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: OPENGL_egl_LIBRARY-NOTFOUND
      OPENGL_gl_LIBRARY:
        3.6-3.10: OPENGL_gl_LIBRARY-NOTFOUND
        3.11-4.5: ""
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libGLX.so
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::GL (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL;OpenGL::GLX
      OpenGL::GL (TYPE):
        3.10-4.5: INTERFACE_LIBRARY
      OpenGL::GLX (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libGLX.so
      OpenGL::GLX (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::GLX (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::GLX (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND:
        3.6-3.9: FALSE
        3.10-4.5: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLES3_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLX_FOUND:
        3.10-4.5: TRUE
      OpenGL_GL_PREFERENCE:
        3.10: LEGACY
        3.11-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: ASK=, HAS=OpenGL, PREFER=
    case: 23c86c0e7e182d90
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND: FALSE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND:
        3.10-4.5: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_XMESA_FOUND:
        3.10-4.5: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: OPENGL_egl_LIBRARY-NOTFOUND
      OPENGL_gl_LIBRARY: OPENGL_gl_LIBRARY-NOTFOUND
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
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
  - row: ASK=, HAS=OpenGL GLX GLU, PREFER=LEGACY
    case: f8ab3b11c71df03a
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND:
        3.6-3.9 4.4-4.5: FALSE
        3.10-4.3: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND:
        3.10-4.5: YES
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.3: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.10-4.3: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so;$ROOT/usr/lib/libGLU.so
      OPENGL_LIBRARY:
        3.10-4.3: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so;$ROOT/usr/lib/libGLU.so
      OPENGL_XMESA_FOUND:
        3.10-4.5: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: OPENGL_egl_LIBRARY-NOTFOUND
      OPENGL_gl_LIBRARY: OPENGL_gl_LIBRARY-NOTFOUND
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: $ROOT/usr/lib/libGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.3: $ROOT/usr/lib/libGLX.so
        4.4-4.5: OPENGL_gl_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.3: $ROOT/usr/lib/libOpenGL.so
        4.4-4.5: OPENGL_gl_LIBRARY-NOTFOUND
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.3: $ROOT/usr/include
      OpenGL::GL (INTERFACE_LINK_LIBRARIES):
        3.10-4.3: OpenGL::OpenGL;OpenGL::GLX
      OpenGL::GL (TYPE):
        3.10-4.3: INTERFACE_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.10-4.3: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.3: $ROOT/usr/include
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.10-4.3: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.10-4.3: UNKNOWN_LIBRARY
      OpenGL::GLX (IMPORTED_LOCATION):
        3.10-4.3: $ROOT/usr/lib/libGLX.so
      OpenGL::GLX (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.3: $ROOT/usr/include
      OpenGL::GLX (INTERFACE_LINK_LIBRARIES):
        3.10-4.3: OpenGL::OpenGL
      OpenGL::GLX (TYPE):
        3.10-4.3: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.3: $ROOT/usr/lib/libOpenGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.3: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        3.10-4.3: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND:
        3.6-3.9 4.4-4.5: FALSE
        3.10-4.3: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLES3_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLX_FOUND:
        3.10-4.3: TRUE
        4.4-4.5: FALSE
      OpenGL_GL_PREFERENCE: LEGACY
      OpenGL_OpenGL_FOUND:
        3.10-4.3: TRUE
        4.4-4.5: FALSE
      OpenGL_glx_LIBRARY:
        4.3: OPENGL_gl_LIBRARY-NOTFOUND
      OpenGL_opengl_LIBRARY:
        4.3: OPENGL_gl_LIBRARY-NOTFOUND
    run:
      result: success
  - row: ASK=, HAS=, PREFER=
    case: 7d20a211c1e9cae5
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND: FALSE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND:
        3.10-4.5: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_XMESA_FOUND:
        3.10-4.5: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: OPENGL_egl_LIBRARY-NOTFOUND
      OPENGL_gl_LIBRARY: OPENGL_gl_LIBRARY-NOTFOUND
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: OPENGL_opengl_LIBRARY-NOTFOUND
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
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
        3.10-4.5: FALSE
    run:
      result: success
  - row: ASK=OpenGL, HAS=GL GLU OpenGL GLX EGL GLESv2, PREFER=
    case: 2153fbdeb4c1248b
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: YES
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so;$ROOT/usr/lib/libGLU.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so;$ROOT/usr/lib/libGLU.so
      OPENGL_USE_OPENGL:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OPENGL_gl_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGL.so
        3.10-4.5: ""
      OPENGL_gles2_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_glu_LIBRARY: $ROOT/usr/lib/libGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libGLX.so
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::EGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OpenGL::EGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::EGL (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::EGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-3.9: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-4.5: $ROOT/usr/include
      OpenGL::GL (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL;OpenGL::GLX
      OpenGL::GL (TYPE):
        3.8-3.9: UNKNOWN_LIBRARY
        3.10-4.5: INTERFACE_LIBRARY
      OpenGL::GLES2 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES2 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES2 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES3 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES3 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES3 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/usr/include
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.8-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
      OpenGL::GLX (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libGLX.so
      OpenGL::GLX (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::GLX (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::GLX (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLES3_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLX_FOUND:
        3.10-4.5: TRUE
      OpenGL_GL_PREFERENCE:
        3.10-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: ASK=OpenGL, HAS=GL GLU OpenGL GLX EGL GLESv2, PREFER=LEGACY
    case: 0e8b4cfc4c078354
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: YES
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
      OPENGL_USE_OPENGL:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OPENGL_gl_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_glu_LIBRARY: $ROOT/usr/lib/libGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.3: $ROOT/usr/lib/libGLX.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OPENGL_opengl_LIBRARY:
        3.10-4.3: $ROOT/usr/lib/libOpenGL.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::EGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OpenGL::EGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::EGL (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::EGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-4.5: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES2 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES2 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES2 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES3 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES3 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES3 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/usr/include
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.8-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
      OpenGL::GLX (IMPORTED_LOCATION):
        3.10-4.3: $ROOT/usr/lib/libGLX.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GLX (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::GLX (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::GLX (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.3: $ROOT/usr/lib/libOpenGL.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLES3_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLX_FOUND:
        3.10-4.5: TRUE
      OpenGL_GL_PREFERENCE: LEGACY
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_glx_LIBRARY:
        4.3: $ROOT/usr/lib/libGL.so
      OpenGL_opengl_LIBRARY:
        4.3: $ROOT/usr/lib/libGL.so
    run:
      result: success
  - row: ASK=OpenGL, HAS=GL, PREFER=
    case: d101d953f8cea5ee
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES: $ROOT/usr/lib/libGL.so
      OPENGL_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_USE_OPENGL:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: OPENGL_egl_LIBRARY-NOTFOUND
      OPENGL_gl_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: OPENGL_opengl_LIBRARY-NOTFOUND
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-4.5: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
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
        3.10-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: ASK=OpenGL, HAS=OpenGL GL GLU, PREFER=
    case: 81e0af7ee8fcec6e
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: YES
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
      OPENGL_USE_OPENGL:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: OPENGL_egl_LIBRARY-NOTFOUND
      OPENGL_gl_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: $ROOT/usr/lib/libGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-4.5: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/usr/include
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.8-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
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
        3.10-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: ASK=GLX, HAS=GL GLU OpenGL GLX EGL GLESv2, PREFER=
    case: 78448a8669b830a5
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: YES
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so;$ROOT/usr/lib/libGLU.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so;$ROOT/usr/lib/libGLU.so
      OPENGL_USE_GLX:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OPENGL_gl_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGL.so
        3.10-4.5: ""
      OPENGL_gles2_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_glu_LIBRARY: $ROOT/usr/lib/libGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libGLX.so
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::EGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OpenGL::EGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::EGL (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::EGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-3.9: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-4.5: $ROOT/usr/include
      OpenGL::GL (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL;OpenGL::GLX
      OpenGL::GL (TYPE):
        3.8-3.9: UNKNOWN_LIBRARY
        3.10-4.5: INTERFACE_LIBRARY
      OpenGL::GLES2 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES2 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES2 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES3 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES3 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES3 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/usr/include
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.8-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
      OpenGL::GLX (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libGLX.so
      OpenGL::GLX (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::GLX (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::GLX (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLES3_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLX_FOUND:
        3.10-4.5: TRUE
      OpenGL_GL_PREFERENCE:
        3.10-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: ASK=GLX, HAS=GL GLX, PREFER=
    case: 7cee756d09470169
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES: $ROOT/usr/lib/libGL.so
      OPENGL_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_USE_GLX:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: OPENGL_egl_LIBRARY-NOTFOUND
      OPENGL_gl_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libGLX.so
      OPENGL_opengl_LIBRARY:
        3.10-4.5: OPENGL_opengl_LIBRARY-NOTFOUND
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-4.5: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
      OpenGL::GLX (IMPORTED_LOCATION):
        3.10-3.19: $ROOT/usr/lib/libGLX.so
      OpenGL::GLX (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-3.19: $ROOT/usr/include
      OpenGL::GLX (INTERFACE_LINK_LIBRARIES):
        3.10-3.19: OpenGL::OpenGL
      OpenGL::GLX (TYPE):
        3.10-3.19: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLES3_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLX_FOUND:
        3.10-4.5: TRUE
      OpenGL_GL_PREFERENCE:
        3.10-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: ASK=EGL, HAS=GL GLU OpenGL GLX EGL GLESv2, PREFER=
    case: 5c37e77b50884b86
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: YES
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so;$ROOT/usr/lib/libGLU.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so;$ROOT/usr/lib/libGLU.so
      OPENGL_USE_EGL:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OPENGL_gl_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGL.so
        3.10-4.5: ""
      OPENGL_gles2_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_glu_LIBRARY: $ROOT/usr/lib/libGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libGLX.so
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::EGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OpenGL::EGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::EGL (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::EGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-3.9: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-4.5: $ROOT/usr/include
      OpenGL::GL (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL;OpenGL::GLX
      OpenGL::GL (TYPE):
        3.8-3.9: UNKNOWN_LIBRARY
        3.10-4.5: INTERFACE_LIBRARY
      OpenGL::GLES2 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES2 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES2 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES3 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES3 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES3 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/usr/include
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.8-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
      OpenGL::GLX (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libGLX.so
      OpenGL::GLX (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::GLX (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::GLX (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLES3_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLX_FOUND:
        3.10-4.5: TRUE
      OpenGL_GL_PREFERENCE:
        3.10-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: ASK=EGL, HAS=GL GLU OpenGL GLX EGL GLESv2, PREFER=LEGACY
    case: 1488214b692279f6
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: YES
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.10-4.5: $ROOT/usr/lib/libGL.so;$ROOT/usr/lib/libGLU.so
      OPENGL_USE_EGL:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OPENGL_gl_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_glu_LIBRARY: $ROOT/usr/lib/libGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.3: $ROOT/usr/lib/libGLX.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OPENGL_opengl_LIBRARY:
        3.10-4.3: $ROOT/usr/lib/libOpenGL.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::EGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OpenGL::EGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::EGL (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::EGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-4.5: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES2 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES2 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES2 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES3 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES3 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES3 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.8-4.5: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/usr/include
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.8-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.8-4.5: UNKNOWN_LIBRARY
      OpenGL::GLX (IMPORTED_LOCATION):
        3.10-4.3: $ROOT/usr/lib/libGLX.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GLX (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::GLX (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::GLX (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.3: $ROOT/usr/lib/libOpenGL.so
        4.4-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLES3_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLX_FOUND:
        3.10-4.5: TRUE
      OpenGL_GL_PREFERENCE: LEGACY
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_glx_LIBRARY:
        4.3: $ROOT/usr/lib/libGL.so
      OpenGL_opengl_LIBRARY:
        4.3: $ROOT/usr/lib/libGL.so
    run:
      result: success
  - row: ASK=EGL, HAS=EGL GL, PREFER=
    case: 458df6f1887f14e4
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND:
        3.6-3.9: TRUE
        3.10-4.5: FALSE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGL.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGL.so
      OPENGL_USE_EGL:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OPENGL_gl_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: OPENGL_opengl_LIBRARY-NOTFOUND
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-3.9: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-3.9: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.8-3.9: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: TRUE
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
  - row: ASK=EGL, HAS=OpenGL EGL, PREFER=
    case: 69859d7698307837
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND:
        3.6-3.9: FALSE
        3.10-4.5: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND:
        3.10-4.5: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.10-4.5: ""
      OPENGL_USE_EGL:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND:
        3.10-4.5: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OPENGL_gl_LIBRARY: OPENGL_gl_LIBRARY-NOTFOUND
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::EGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OpenGL::EGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::EGL (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::EGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_FOUND:
        3.6-3.9: FALSE
        3.10-4.5: TRUE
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
  - row: ASK=OpenGL EGL, HAS=OpenGL EGL, PREFER=
    case: b3d066c9f3d10e6c
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND:
        3.6-3.9: FALSE
        3.10-4.5: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND:
        3.10-4.5: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.10-4.5: ""
      OPENGL_USE_EGL:
        3.10-4.5: 1
      OPENGL_USE_OPENGL:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND:
        3.10-4.5: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OPENGL_gl_LIBRARY: OPENGL_gl_LIBRARY-NOTFOUND
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::EGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OpenGL::EGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::EGL (INTERFACE_LINK_LIBRARIES):
        3.10-4.5: OpenGL::OpenGL
      OpenGL::EGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.10-4.5: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        3.10-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_FOUND:
        3.6-3.9: FALSE
        3.10-4.5: TRUE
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
  - row: ASK=GLES2 EGL, HAS=GL GLU OpenGL GLX EGL GLESv2, PREFER=
    case: 4b2066fe7e705a0d
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND:
        3.6-3.9 3.27-4.5: TRUE
        3.10-3.26: FALSE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: YES
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.27-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so;$ROOT/usr/lib/libGLU.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
        3.27-4.5: $ROOT/usr/lib/libOpenGL.so;$ROOT/usr/lib/libGLX.so;$ROOT/usr/lib/libGLU.so
      OPENGL_USE_EGL:
        3.10-4.5: 1
      OPENGL_USE_GLES2:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OPENGL_gl_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGL.so
        3.10-4.5: ""
      OPENGL_gles2_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_glu_LIBRARY: $ROOT/usr/lib/libGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libGLX.so
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::EGL (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libEGL.so
      OpenGL::EGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::EGL (INTERFACE_LINK_LIBRARIES):
        3.27-4.5: OpenGL::GLES2
      OpenGL::EGL (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-3.9: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-3.9 3.27-4.5: $ROOT/usr/include
      OpenGL::GL (INTERFACE_LINK_LIBRARIES):
        3.27-4.5: OpenGL::OpenGL;OpenGL::GLX
      OpenGL::GL (TYPE):
        3.8-3.9: UNKNOWN_LIBRARY
        3.27-4.5: INTERFACE_LIBRARY
      OpenGL::GLES2 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES2 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES2 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES3 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES3 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES3 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.8-3.9 3.27-4.5: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/usr/include
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.8-3.9 3.27-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.8-3.9 3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLX (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLX.so
      OpenGL::GLX (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLX (INTERFACE_LINK_LIBRARIES):
        3.27-4.5: OpenGL::OpenGL
      OpenGL::GLX (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_FOUND:
        3.6-3.9 3.27-4.5: TRUE
        3.10-3.26: FALSE
      OpenGL_GLES2_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLES3_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLX_FOUND:
        3.10-4.5: TRUE
      OpenGL_GL_PREFERENCE:
        3.10-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: ASK=GLES3, HAS=GLESv2, PREFER=
    case: 5b7b2f85c53766f2
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND:
        3.6-3.26: FALSE
        3.27-4.5: TRUE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND:
        3.10-4.5: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.27-4.5: ""
      OPENGL_USE_GLES3:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND:
        3.10-4.5: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: OPENGL_egl_LIBRARY-NOTFOUND
      OPENGL_gl_LIBRARY: OPENGL_gl_LIBRARY-NOTFOUND
      OPENGL_gles2_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: OPENGL_opengl_LIBRARY-NOTFOUND
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::GLES2 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES2 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES2 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES3 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES3 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES3 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND:
        3.6-3.26: FALSE
        3.27-4.5: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLES3_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLX_FOUND:
        3.10-4.5: FALSE
      OpenGL_GL_PREFERENCE:
        3.10-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: FALSE
    run:
      result: success
  - row: ASK=GLES2, HAS=GL, PREFER=
    case: 571e0ddf29a61546
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND:
        3.6-3.9: TRUE
        3.10-4.5: FALSE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGL.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGL.so
      OPENGL_USE_GLES2:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: OPENGL_egl_LIBRARY-NOTFOUND
      OPENGL_gl_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: OPENGL_opengl_LIBRARY-NOTFOUND
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-3.9: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-3.9: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.8-3.9: UNKNOWN_LIBRARY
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
  - row: ASK=GLU, HAS=GL GLU OpenGL GLX EGL GLESv2, PREFER=
    case: 04f71f1398aee8d2
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND:
        3.6-3.9: TRUE
        3.10-4.5: FALSE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: YES
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGLU.so;$ROOT/usr/lib/libGL.so
      OPENGL_USE_GLU:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OPENGL_gl_LIBRARY:
        3.6-3.9: $ROOT/usr/lib/libGL.so
        3.10-4.5: ""
      OPENGL_gles2_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_glu_LIBRARY: $ROOT/usr/lib/libGLU.so
      OPENGL_glx_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libGLX.so
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-3.9: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-3.9: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.8-3.9: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.8-3.9: $ROOT/usr/lib/libGLU.so
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.8-3.9: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.8-3.9: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_FOUND:
        3.6-3.9: TRUE
        3.10-4.5: FALSE
      OpenGL_GLES2_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLES3_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLX_FOUND:
        3.10-4.5: TRUE
      OpenGL_GL_PREFERENCE:
        3.10-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: ASK=OPTIONAL_COMPONENTS GLES3, HAS=GLX GLESv2, PREFER=
    case: fe3c5dda117f7da4
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND: FALSE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND:
        3.10-4.5: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_USE_GLES3:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND:
        3.10-4.5: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: OPENGL_egl_LIBRARY-NOTFOUND
      OPENGL_gl_LIBRARY: OPENGL_gl_LIBRARY-NOTFOUND
      OPENGL_gles2_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libGLX.so
      OPENGL_opengl_LIBRARY:
        3.10-4.5: OPENGL_opengl_LIBRARY-NOTFOUND
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND: FALSE
      OpenGL_GLES2_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLES3_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLX_FOUND:
        3.10-4.5: TRUE
      OpenGL_GL_PREFERENCE:
        3.10-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: FALSE
    run:
      result: success
  - row: ASK=OPTIONAL_COMPONENTS GLES2, HAS=GL, PREFER=
    case: f3541c797400b4a2
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND:
        3.6-3.26: TRUE
        3.27-4.5: FALSE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.26: $ROOT/usr/lib/libGL.so
      OPENGL_LIBRARY:
        3.6-3.26: $ROOT/usr/lib/libGL.so
      OPENGL_USE_GLES2:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: OPENGL_egl_LIBRARY-NOTFOUND
      OPENGL_gl_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: OPENGL_gles2_LIBRARY-NOTFOUND
      OPENGL_gles3_LIBRARY:
        3.27-4.5: OPENGL_gles3_LIBRARY-NOTFOUND
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: OPENGL_opengl_LIBRARY-NOTFOUND
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-3.26: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-3.26: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.8-3.26: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND:
        3.6-3.26: TRUE
        3.27-4.5: FALSE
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
  - row: ASK=GLES2 GLES3, HAS=GL OpenGL EGL GLESv2, PREFER=
    case: a16ba0910a075279
    step 2:
      OPENGL_EGL_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_EGL_INCLUDE_DIRS:
        3.10-4.5: $ROOT/usr/include
      OPENGL_FOUND:
        3.6-3.9 3.27-4.5: TRUE
        3.10-3.26: FALSE
      OPENGL_GLES2_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLES3_INCLUDE_DIR:
        3.27-4.5: $ROOT/usr/include
      OPENGL_GLU_FOUND: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/usr/include
      OPENGL_GLX_INCLUDE_DIR:
        3.10-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_DIR: $ROOT/usr/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/usr/include
      OPENGL_INCLUDE_PATH: $ROOT/usr/include
      OPENGL_LIBRARIES:
        3.6-3.9 3.27-4.5: $ROOT/usr/lib/libGL.so
      OPENGL_LIBRARY:
        3.6-3.9 3.27-4.5: $ROOT/usr/lib/libGL.so
      OPENGL_USE_GLES2:
        3.10-4.5: 1
      OPENGL_USE_GLES3:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_egl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libEGL.so
      OPENGL_gl_LIBRARY: $ROOT/usr/lib/libGL.so
      OPENGL_gles2_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_gles3_LIBRARY:
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OPENGL_glx_LIBRARY:
        3.10-4.5: OPENGL_glx_LIBRARY-NOTFOUND
      OPENGL_opengl_LIBRARY:
        3.10-4.5: $ROOT/usr/lib/libOpenGL.so
      OPENGL_xmesa_INCLUDE_DIR: OPENGL_xmesa_INCLUDE_DIR-NOTFOUND
      OpenGL::EGL (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libEGL.so
      OpenGL::EGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::EGL (INTERFACE_LINK_LIBRARIES):
        3.27-4.5: OpenGL::GLES3
      OpenGL::EGL (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GL (IMPORTED_LOCATION):
        3.8-3.9 3.27-4.5: $ROOT/usr/lib/libGL.so
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.8-3.9 3.27-4.5: $ROOT/usr/include
      OpenGL::GL (TYPE):
        3.8-3.9 3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES2 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES2 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES2 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::GLES3 (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libGLESv2.so
      OpenGL::GLES3 (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::GLES3 (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL::OpenGL (IMPORTED_LOCATION):
        3.27-4.5: $ROOT/usr/lib/libOpenGL.so
      OpenGL::OpenGL (INTERFACE_INCLUDE_DIRECTORIES):
        3.27-4.5: $ROOT/usr/include
      OpenGL::OpenGL (TYPE):
        3.27-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: TRUE
      OpenGL_FOUND:
        3.6-3.9 3.27-4.5: TRUE
        3.10-3.26: FALSE
      OpenGL_GLES2_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLES3_FOUND:
        3.27-4.5: TRUE
      OpenGL_GLX_FOUND:
        3.10-4.5: FALSE
      OpenGL_GL_PREFERENCE:
        3.10-4.5: GLVND
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
