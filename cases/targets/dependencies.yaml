title: add_dependencies keeps a sorted set
rules: [targets.build-commands]
steps:
  - code: |
      add_custom_target(zed)
      add_custom_target(a)
      add_custom_target(b)
      add_dependencies(zed b a b)
      get_target_property(dependencies zed MANUALLY_ADDED_DEPENDENCIES)
    observe: [dependencies]
  - code: add_dependencies(missing a)
    fails: true
