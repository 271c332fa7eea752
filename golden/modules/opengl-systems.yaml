format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: SYSTEM=Windows, ASK=, KIT=OpenGL
    case: be36d5c154614c9b
    step 1:
      OPENGL_FOUND: TRUE
      OPENGL_GLU_FOUND: YES
      OPENGL_LIBRARIES:
        3.6-3.9: glu32;opengl32
        3.10-4.5: opengl32;glu32
      OPENGL_LIBRARY:
        3.6-3.9: glu32;opengl32
        3.10-4.5: opengl32;glu32
      OPENGL_XMESA_FOUND: NO
      OPENGL_gl_LIBRARY: opengl32
      OPENGL_glu_LIBRARY: glu32
      OpenGL::GL (IMPORTED_LIBNAME):
        3.21-4.5: opengl32
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-4.5: ""
      OpenGL::GL (TYPE):
        3.21-4.5: INTERFACE_LIBRARY
      OpenGL::GLU (IMPORTED_LIBNAME):
        3.21-4.5: glu32
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: ""
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.21-4.5: INTERFACE_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLES3_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLX_FOUND:
        3.10-4.5: FALSE
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: SYSTEM=Windows, ASK=OpenGL, KIT=OpenGL
    case: bcb3fb0eef5bad73
    step 1:
      OPENGL_FOUND: TRUE
      OPENGL_GLU_FOUND: YES
      OPENGL_LIBRARIES:
        3.6-3.9: glu32;opengl32
        3.10-4.5: opengl32;glu32
      OPENGL_LIBRARY:
        3.6-3.9: glu32;opengl32
        3.10-4.5: opengl32;glu32
      OPENGL_USE_OPENGL:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_gl_LIBRARY: opengl32
      OPENGL_glu_LIBRARY: glu32
      OpenGL::GL (IMPORTED_LIBNAME):
        3.21-4.5: opengl32
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-4.5: ""
      OpenGL::GL (TYPE):
        3.21-4.5: INTERFACE_LIBRARY
      OpenGL::GLU (IMPORTED_LIBNAME):
        3.21-4.5: glu32
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: ""
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.21-4.5: INTERFACE_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLES3_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLX_FOUND:
        3.10-4.5: FALSE
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: SYSTEM=Darwin, ASK=, KIT=OpenGL
    case: 63c9bf379b925e51
    step 1:
      OPENGL_FOUND: TRUE
      OPENGL_GLU_FOUND: YES
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/kits/OpenGL.framework
      OPENGL_INCLUDE_DIR: $ROOT/kits/OpenGL.framework
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/kits/OpenGL.framework
      OPENGL_INCLUDE_PATH: $ROOT/kits/OpenGL.framework
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/kits/OpenGL.framework
        3.10-4.5: $ROOT/kits/OpenGL.framework;$ROOT/kits/OpenGL.framework
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/kits/OpenGL.framework
        3.10-4.5: $ROOT/kits/OpenGL.framework;$ROOT/kits/OpenGL.framework
      OPENGL_XMESA_FOUND: NO
      OPENGL_gl_LIBRARY: $ROOT/kits/OpenGL.framework
      OPENGL_glu_LIBRARY: $ROOT/kits/OpenGL.framework
      OpenGL::GL (IMPORTED_LOCATION):
        3.21-3.27: $ROOT/kits/OpenGL.framework/OpenGL
        3.28-4.5: $ROOT/kits/OpenGL.framework
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-4.5: $ROOT/kits/OpenGL.framework
      OpenGL::GL (TYPE):
        3.21-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.21-3.27: $ROOT/kits/OpenGL.framework/OpenGL
        3.28-4.5: $ROOT/kits/OpenGL.framework
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/kits/OpenGL.framework
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.21-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLES3_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLX_FOUND:
        3.10-4.5: FALSE
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: SYSTEM=Darwin, ASK=OpenGL, KIT=OpenGL
    case: 3811b78fedf2d24f
    step 1:
      OPENGL_FOUND: TRUE
      OPENGL_GLU_FOUND: YES
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: $ROOT/kits/OpenGL.framework
      OPENGL_INCLUDE_DIR: $ROOT/kits/OpenGL.framework
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/kits/OpenGL.framework
      OPENGL_INCLUDE_PATH: $ROOT/kits/OpenGL.framework
      OPENGL_LIBRARIES:
        3.6-3.9: $ROOT/kits/OpenGL.framework
        3.10-4.5: $ROOT/kits/OpenGL.framework;$ROOT/kits/OpenGL.framework
      OPENGL_LIBRARY:
        3.6-3.9: $ROOT/kits/OpenGL.framework
        3.10-4.5: $ROOT/kits/OpenGL.framework;$ROOT/kits/OpenGL.framework
      OPENGL_USE_OPENGL:
        3.10-4.5: 1
      OPENGL_XMESA_FOUND: NO
      OPENGL_gl_LIBRARY: $ROOT/kits/OpenGL.framework
      OPENGL_glu_LIBRARY: $ROOT/kits/OpenGL.framework
      OpenGL::GL (IMPORTED_LOCATION):
        3.21-3.27: $ROOT/kits/OpenGL.framework/OpenGL
        3.28-4.5: $ROOT/kits/OpenGL.framework
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-4.5: $ROOT/kits/OpenGL.framework
      OpenGL::GL (TYPE):
        3.21-4.5: UNKNOWN_LIBRARY
      OpenGL::GLU (IMPORTED_LOCATION):
        3.21-3.27: $ROOT/kits/OpenGL.framework/OpenGL
        3.28-4.5: $ROOT/kits/OpenGL.framework
      OpenGL::GLU (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/kits/OpenGL.framework
      OpenGL::GLU (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: OpenGL::GL
      OpenGL::GLU (TYPE):
        3.21-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLES3_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLX_FOUND:
        3.10-4.5: FALSE
      OpenGL_OpenGL_FOUND:
        3.10-4.5: TRUE
    run:
      result: success
  - row: SYSTEM=Darwin, ASK=, KIT=Other
    case: 440289b30bfcef97
    step 1:
      OPENGL_FOUND:
        3.6-3.28: FALSE
        3.29-4.5: TRUE
      OPENGL_GLU_FOUND:
        3.10-4.5: NO
      OPENGL_GLU_INCLUDE_DIR:
        3.29-4.5: OPENGL_GLU_INCLUDE_DIR-NOTFOUND
      OPENGL_INCLUDE_DIR:
        3.6-3.28: OPENGL_INCLUDE_DIR-NOTFOUND
        3.29-4.5: $ROOT/include
      OPENGL_INCLUDE_DIRS:
        3.29-4.5: $ROOT/include
      OPENGL_INCLUDE_PATH:
        3.6-3.28: OPENGL_INCLUDE_DIR-NOTFOUND
        3.29-4.5: $ROOT/include
      OPENGL_LIBRARIES:
        3.29-4.5: $ROOT/lib/libGL.dylib
      OPENGL_LIBRARY:
        3.29-4.5: $ROOT/lib/libGL.dylib
      OPENGL_XMESA_FOUND:
        3.10-4.5: NO
      OPENGL_gl_LIBRARY:
        3.6-3.28: OPENGL_gl_LIBRARY-NOTFOUND
        3.29-4.5: $ROOT/lib/libGL.dylib
      OPENGL_glu_LIBRARY: OPENGL_glu_LIBRARY-NOTFOUND
      OpenGL::GL (IMPORTED_LOCATION):
        3.29-4.5: $ROOT/lib/libGL.dylib
      OpenGL::GL (INTERFACE_INCLUDE_DIRECTORIES):
        3.29-4.5: $ROOT/include
      OpenGL::GL (TYPE):
        3.29-4.5: UNKNOWN_LIBRARY
      OpenGL_EGL_FOUND:
        3.10-4.5: FALSE
      OpenGL_FOUND:
        3.6-3.28: FALSE
        3.29-4.5: TRUE
      OpenGL_GLES2_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLES3_FOUND:
        3.27-4.5: FALSE
      OpenGL_GLX_FOUND:
        3.10-4.5: FALSE
      OpenGL_OpenGL_FOUND:
        3.10-3.28: FALSE
        3.29-4.5: TRUE
    run:
      result: success
