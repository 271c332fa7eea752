title: Include directories become absolute, and may be SYSTEM or come first
rules: [targets.requirements]
steps:
  - code: |
      add_library(zed STATIC zed.c)
      target_include_directories(zed PRIVATE /last)
      target_include_directories(zed SYSTEM BEFORE PUBLIC a "b;c" $<1:x> x$<1:y> INTERFACE /theirs)
      get_target_property(own zed INCLUDE_DIRECTORIES)
      get_target_property(theirs zed INTERFACE_INCLUDE_DIRECTORIES)
      get_target_property(system zed INTERFACE_SYSTEM_INCLUDE_DIRECTORIES)
    observe: [own, theirs, system]
  - code: target_include_directories(zed AFTER PRIVATE /z)
    fails: "<3.20"
  # Nothing here could be built, so generating must not start.
  - code: message(FATAL_ERROR "done")
    fails: true
