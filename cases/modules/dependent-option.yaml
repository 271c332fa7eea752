title: A dependent option is offered only while its conditions hold
rules: [modules.dependent-option]
steps:
  - code: |
      include(CMakeDependentOption)
      set(A ON)
      cmake_dependent_option(OFFERED help ON "A;NOT B" OFF)
      cmake_dependent_option(FORCED help ON "A;B" forced)
      cmake_dependent_option(GROUPED help ON "A AND (B OR A)" OFF)
    fails: maybe
    observe: [OFFERED, FORCED, GROUPED]
