title: project warns if no minimum version is set
rules: [toolchain.project-before-minimum]
steps:
  - code: |
      unset(CMAKE_MINIMUM_REQUIRED_VERSION)
      project(Zed NONE)
