title: A release lists the standards that both it and the compiler know
rules: [toolchain.compiler-standards]
platforms: [linux]
languages: [C, CXX]
cache: {CMAKE_C_FLAGS: -std=c99, CMAKE_CXX_FLAGS: -std=gnu++14}
steps:
  - code: |
      set(STANDARDS ${CMAKE_C_COMPILE_FEATURES} ${CMAKE_CXX_COMPILE_FEATURES})
      list(FILTER STANDARDS INCLUDE REGEX "_std_(1.|2[03])|_lambdas")
      string(COMPARE NOTEQUAL "${CMAKE_CXX_STANDARD_LATEST}" "" HAS_LATEST)
    observe: [STANDARDS, HAS_LATEST, CMAKE_C_STANDARD_DEFAULT, CMAKE_CXX_STANDARD_DEFAULT, CMAKE_C_EXTENSIONS_DEFAULT,
      CMAKE_CXX_EXTENSIONS_DEFAULT, CMAKE_CXX14_STANDARD_COMPILE_OPTION]
