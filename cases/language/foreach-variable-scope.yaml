title: What is left of a loop variable afterwards
rules: [language.foreach-scope]
matrix: {MINIMUM: [3.6, "${CMAKE_VERSION}"]}
cache: {CACHED: c}
steps:
  - code: |
      cmake_policy(VERSION $MINIMUM)
      set(KEPT before)
      foreach(KEPT 1)
      endforeach()
      foreach(FRESH 1)
      endforeach()
      foreach(CACHED 1)
      endforeach()
      foreach(UNUSED)
      endforeach()
      unset(CACHED CACHE)
    observe: [KEPT, FRESH, CACHED, UNUSED]
