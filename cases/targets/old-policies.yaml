title: Old projects may ask for a missing target's property, or a built one's location
rules: [targets.properties]
releases: <4
steps:
  - code: add_executable(zed zed.c)
  - code: get_target_property(v zed LOCATION)
    fails: true
  - code: get_target_property(v missing TYPE)
    fails: true
  - code: |
      cmake_policy(VERSION 2.8.12)
      get_target_property(missing missing TYPE)
    observe: [missing]
  # Nothing here could be built, so generating must not start.
  - code: message(FATAL_ERROR "done")
    fails: true
