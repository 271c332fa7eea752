title: project warns if no minimum version is set
rules: [toolchain.project-before-minimum]
platforms: [linux]
steps:
  - code: |
      unset(CMAKE_MINIMUM_REQUIRED_VERSION)
      project(Zed NONE)
