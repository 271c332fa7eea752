title: get_filename_component takes a path apart
rules: [commands.get_filename_component]
steps:
  - code: get_filename_component(r a//b.c/d.e.f/ DIRECTORY)
    observe: [r]
  - code: get_filename_component(r /a PATH)
    observe: [r]
  - code: get_filename_component(r a/d.e.f NAME)
    observe: [r]
  - code: get_filename_component(r a/d.e.f EXT)
    observe: [r]
  - code: get_filename_component(r a/.e.f NAME_WE)
    observe: [r]
  - code: get_filename_component(r a/d.e.f LAST_EXT)
    observe: [r]
    fails: "<3.14"
  - code: get_filename_component(r a/d.e.f NAME_WLE)
    observe: [r]
    fails: "<3.14"
