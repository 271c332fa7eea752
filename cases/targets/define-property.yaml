title: A defined property has documentation, and may be inherited
rules: [targets.definitions]
steps:
  - code: |
      define_property(TARGET PROPERTY MY_P INHERITED BRIEF_DOCS a b FULL_DOCS c)
      get_property(brief TARGET PROPERTY MY_P BRIEF_DOCS)
      get_property(defined TARGET PROPERTY MY_P DEFINED)
      get_property(unknown GLOBAL PROPERTY MY_P FULL_DOCS)
    observe: [brief, defined, unknown]
  - code: |
      add_library(zed STATIC IMPORTED)
      set_property(GLOBAL PROPERTY MY_P global)
      get_target_property(far zed MY_P)
      set_property(DIRECTORY PROPERTY MY_P directory)
      get_target_property(near zed MY_P)
    observe: [far, near]
  - code: define_property(GLOBAL PROPERTY BARE)
    fails: "<3.23"
  - code: |
      define_property(TARGET PROPERTY MY_Q INITIALIZE_FROM_VARIABLE THE_MY_Q)
      set(THE_MY_Q initial)
      add_library(yod STATIC IMPORTED)
      get_target_property(q yod MY_Q)
    observe: [q]
    releases: ">=3.23"
  - code: define_property(TARGET PROPERTY MY_R INITIALIZE_FROM_VARIABLE OTHER)
    fails: true
