title: project's cache entries may be hidden by normal variables
rules: [toolchain.project-shadowed-variables]
matrix: {POLICIES: ["3.6", "${CMAKE_VERSION}"]}
steps:
  - code: |
      cmake_policy(VERSION $POLICIES)
      if(POLICY CMP0126)
        cmake_policy(SET CMP0126 NEW)
      endif()
      set(Zed_SOURCE_DIR decoy)
      project(Zed NONE)
      unset(Zed_BINARY_DIR CACHE)
    observe: [Zed_SOURCE_DIR, Zed_BINARY_DIR]
