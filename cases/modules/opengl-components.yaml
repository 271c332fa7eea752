title: FindOpenGL needs the libraries that its components and the preference call for
rules: [modules.opengl]
platforms: [linux]
matrix:
  - {ASK: "", HAS: GL GLU OpenGL GLX EGL GLESv2, PREFER: ""}
  - {ASK: "", HAS: GL GLU OpenGL GLX EGL GLESv2, PREFER: LEGACY}
  - {ASK: "", HAS: GL GLU, PREFER: ""}
  - {ASK: "", HAS: OpenGL GLX, PREFER: ""}
  - {ASK: "", HAS: OpenGL, PREFER: ""}
  - {ASK: "", HAS: OpenGL GLX GLU, PREFER: LEGACY}
  - {ASK: "", HAS: "", PREFER: ""}
  - {ASK: OpenGL, HAS: GL GLU OpenGL GLX EGL GLESv2, PREFER: ""}
  - {ASK: OpenGL, HAS: GL GLU OpenGL GLX EGL GLESv2, PREFER: LEGACY}
  - {ASK: OpenGL, HAS: GL, PREFER: ""}
  - {ASK: OpenGL, HAS: OpenGL GL GLU, PREFER: ""}
  - {ASK: GLX, HAS: GL GLU OpenGL GLX EGL GLESv2, PREFER: ""}
  - {ASK: GLX, HAS: GL GLX, PREFER: ""}
  - {ASK: EGL, HAS: GL GLU OpenGL GLX EGL GLESv2, PREFER: ""}
  - {ASK: EGL, HAS: GL GLU OpenGL GLX EGL GLESv2, PREFER: LEGACY}
  - {ASK: EGL, HAS: EGL GL, PREFER: ""}
  - {ASK: EGL, HAS: OpenGL EGL, PREFER: ""}
  - {ASK: OpenGL EGL, HAS: OpenGL EGL, PREFER: ""}
  - {ASK: GLES2 EGL, HAS: GL GLU OpenGL GLX EGL GLESv2, PREFER: ""}
  - {ASK: GLES3, HAS: GLESv2, PREFER: ""}
  - {ASK: GLES2, HAS: GL, PREFER: ""}
  - {ASK: GLU, HAS: GL GLU OpenGL GLX EGL GLESv2, PREFER: ""}
  - {ASK: OPTIONAL_COMPONENTS GLES3, HAS: GLX GLESv2, PREFER: ""}
  - {ASK: OPTIONAL_COMPONENTS GLES2, HAS: GL, PREFER: ""}
  - {ASK: GLES2 GLES3, HAS: GL OpenGL EGL GLESv2, PREFER: ""}
cache: {CMAKE_FIND_ROOT_PATH: $ROOT, CMAKE_FIND_ROOT_PATH_MODE_LIBRARY: ONLY, CMAKE_FIND_ROOT_PATH_MODE_INCLUDE: ONLY}
tree:
  usr/include/GL/gl.h:
  usr/include/GL/glu.h:
  usr/include/GL/glx.h:
  usr/include/EGL/egl.h:
  usr/include/GLES2/gl2.h:
  usr/include/GLES3/gl3.h:
steps:
  - code: |
      # OpenGL::GL OpenGL::GLU OpenGL::OpenGL OpenGL::GLX OpenGL::EGL
      set(OpenGL_GL_PREFERENCE $PREFER)
      foreach(name IN ITEMS $HAS)
        file(WRITE $ROOT/usr/lib/lib${name}.so "")
      endforeach()
  - find_package: OpenGL QUIET COMPONENTS $ASK
