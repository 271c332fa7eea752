title: Files and PUSH keep policy settings in; functions remember theirs
rules: [language.policy-scopes]
releases: ">=3.12"
minimum: 3.10
tree:
  new.cmake: |
    cmake_policy(SET CMP0074 NEW)
    function(remembered)
      cmake_policy(GET CMP0074 state)
      set(IN_FUNCTION ${state} PARENT_SCOPE)
    endfunction()
  open.cmake: |
    cmake_policy(PUSH)
steps:
  - code: |
      include($ROOT/new.cmake)
      cmake_policy(GET CMP0074 AFTER_INCLUDE)
      remembered()
      include($ROOT/new.cmake NO_POLICY_SCOPE)
      cmake_policy(GET CMP0074 AFTER_SHARED)
    observe: [AFTER_INCLUDE, IN_FUNCTION, AFTER_SHARED]
  - code: |
      include($ROOT/open.cmake)
      cmake_policy(POP)
    fails: true
