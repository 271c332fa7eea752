title: block gives variables and policies a scope
rules: [language.block]
steps:
  - code: |
      set(GONE here)
      block(PROPAGATE OUT GONE)
        set(OUT 1)
        set(LOCAL 1)
        unset(GONE)
      endblock()
      block(SCOPE_FOR POLICIES)
        set(SHARED 1)
        cmake_policy(VERSION 3.10)
      endblock()
      cmake_policy(GET CMP0140 STATE)
    observe: [OUT, LOCAL, GONE, SHARED, STATE]
    fails: "<3.25"
