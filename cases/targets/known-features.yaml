title: Each release has its own compile features for standards
rules: [targets.computed]
steps:
  - code: |
      get_property(c GLOBAL PROPERTY CMAKE_C_KNOWN_FEATURES)
      get_property(cxx GLOBAL PROPERTY CMAKE_CXX_KNOWN_FEATURES)
      string(REGEX MATCHALL "cx*_std_.." STANDARDS "${c};${cxx}")
    observe: [STANDARDS]
