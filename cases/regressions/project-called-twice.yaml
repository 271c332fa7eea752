title: A second project of the same name leaves no normal variable in front of its cache entry
rules: [toolchain.project-shadowed-variables]
minimum: "3.21"
releases: ">=3.29"
steps:
  - code: |
      project(Zed NONE)
      project(Zed NONE)
      unset(Zed_SOURCE_DIR CACHE)
    observe: [Zed_SOURCE_DIR]
