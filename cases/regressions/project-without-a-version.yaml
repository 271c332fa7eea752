title: A project without a version leaves undefined version variables undefined
rules: [toolchain.project-version]
platforms: [linux]
releases: 4.0-4.2
tree:
  sub/CMakeLists.txt: |
    project(Zed NONE)
    if(DEFINED Zed_VERSION AND DEFINED Zed_VERSION_TWEAK AND DEFINED PROJECT_VERSION_MAJOR)
      set(ALL_DEFINED TRUE PARENT_SCOPE)
    endif()
steps:
  - code: add_subdirectory($ROOT/sub sub)
    observe: [ALL_DEFINED, PROJECT_VERSION, CMAKE_PROJECT_VERSION, CMAKE_PROJECT_VERSION_MINOR]
