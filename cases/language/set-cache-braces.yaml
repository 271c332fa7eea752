title: CACHE{name} as the target of set and unset
rules: [language.set-cache-braces]
steps:
  - code: |
      set(CACHE{R} TYPE PATH HELP two words VALUE a/ b)
      set(CACHE{GONE} VALUE 1)
      unset(CACHE{GONE})
      get_property(HELP CACHE R PROPERTY HELPSTRING)
    observe: [R, GONE, HELP]
