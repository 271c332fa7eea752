title: A new cache entry removes the normal variable, until its policy
rules: [language.cache-keeps-variable]
matrix: {MINIMUM: [3.6, "${CMAKE_VERSION}"]}
steps:
  - code: |
      cmake_policy(VERSION $MINIMUM)
      set(R normal)
      set(R cached CACHE STRING "")
    observe: [R]
