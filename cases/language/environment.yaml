title: Setting, emptying and unsetting environment variables
rules: [language.environment]
env: {EMPTIED: x, REMOVED: x}
steps:
  - code: |
      set(ENV{EMPTIED} "")
      unset(ENV{REMOVED})
      set(ENV{NEVER} "")
      if(DEFINED ENV{EMPTIED})
        list(APPEND R 1)
      endif()
      if(DEFINED ENV{REMOVED})
        list(APPEND R 2)
      endif()
      if(DEFINED ENV{NEVER})
        list(APPEND R 3)
      endif()
    observe: [R]
  - code: |
      set(ENV{TWO} a b)
      set(V $ENV{TWO})
    observe: [V]
