title: The settings of the checks can be pushed, reset and popped
rules: [modules.check-state]
platforms: [linux]
steps:
  - code: |
      include(CMakePushCheckState)
      set(CMAKE_REQUIRED_FLAGS -a)
      set(CMAKE_REQUIRED_LINK_OPTIONS -b)
      cmake_push_check_state(RESET)
      set(INSIDE "${CMAKE_REQUIRED_FLAGS} ${CMAKE_REQUIRED_LINK_OPTIONS}")
      set(CMAKE_REQUIRED_LIBRARIES m)
      cmake_pop_check_state()
      cmake_pop_check_state()
    expect: {CMAKE_REQUIRED_FLAGS: -a, CMAKE_REQUIRED_LIBRARIES: null}
    observe: [INSIDE]
