title: Very old minimum versions are deprecated, and then refused
rules: [language.old-minimum]
matrix: {FLOOR: ["", 3.10]}
tree:
  x.cmake: |
    cmake_minimum_required(VERSION 3.5)
    cmake_policy(VERSION 3.4)
    cmake_minimum_required(VERSION 2.8.11)
    set(RAN 1)
steps:
  - code: |
      set(CMAKE_POLICY_VERSION_MINIMUM $FLOOR)
      include($ROOT/x.cmake)
    observe: [RAN]
    fails: maybe
