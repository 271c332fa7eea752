title: Targets and directories have link options and link directories
rules: [targets.requirements]
steps:
  - code: add_link_options(-outer)
    fails: "<3.13"
  - code: |
      add_library(zed SHARED zed.c)
      target_link_options(zed PUBLIC -a)
      target_link_options(zed BEFORE PRIVATE -b)
      target_link_directories(zed PUBLIC relative /absolute/)
      get_target_property(options zed LINK_OPTIONS)
      get_target_property(directories zed INTERFACE_LINK_DIRECTORIES)
    observe: [options, directories]
    releases: ">=3.13"
  # Nothing here could be built, so generating must not start.
  - code: message(FATAL_ERROR "done")
    fails: true
    releases: ">=3.13"
