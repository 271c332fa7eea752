title: CACHE stores the component, unless the variable has a value
rules: [commands.get_filename_component]
steps:
  - code: |
      set(r kept)
      get_filename_component(r a/b NAME CACHE)
    observe: [r]
  - code: |
      set(r r-NOTFOUND)
      get_filename_component(r a/b NAME CACHE)
      get_property(type CACHE r PROPERTY TYPE)
    observe: [r, type]
  - code: |
      get_filename_component(other /a/b PATH CACHE)
      get_property(type CACHE other PROPERTY TYPE)
    observe: [other, type]
