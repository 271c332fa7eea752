title: The cache can be read and tested past a normal variable
rules: [language.cache-reference]
cache: {BOTH: cached}
steps:
  - code: |
      set(BOTH normal)
      set(NORMAL 1)
      if(DEFINED CACHE{BOTH})
        list(APPEND R 1)
      endif()
      if(DEFINED CACHE{NORMAL})
        list(APPEND R 2)
      endif()
    observe: [R]
  - code: |
      set(V "$CACHE{BOTH}<$CACHE{NORMAL}>")
    observe: [V]
