title: The end of a version range decides the policies
rules: [language.version-range]
steps:
  - code: |
      cmake_minimum_required(VERSION 3.6...3.12)
      if(POLICY CMP0074)
        cmake_policy(GET CMP0074 R)
      endif()
    observe: [R, CMAKE_MINIMUM_REQUIRED_VERSION]
  - code: |
      cmake_minimum_required(VERSION 99.0)
      set(AFTER 1)
    observe: [AFTER]
    fails: true
