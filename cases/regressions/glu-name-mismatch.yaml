title: FindGLU hands over to FindOpenGL without a warning about the name
rules: [regressions.find-module]
platforms: [linux]
releases: 3.16-3.20
needs: [modules]
steps:
  - code: find_package(GLU QUIET)
    observe: [GLU_FOUND]
