title: Marking an entry that does not exist
rules: [language.advanced]
matrix: {MINIMUM: [3.6, "${CMAKE_VERSION}"]}
cache: {GIVEN: x}
steps:
  - code: |
      cmake_policy(VERSION $MINIMUM)
      mark_as_advanced(CLEAR GIVEN)
      mark_as_advanced(GIVEN MISSING)
      get_property(R CACHE GIVEN PROPERTY ADVANCED)
    observe: [R, MISSING]
