title: A drive is a root on Unix too
rules: [commands.get_filename_component]
platforms: [linux]
steps:
  - code: get_filename_component(r "Q:" ABSOLUTE BASE_DIR /base)
    observe: [r]
  - code: get_filename_component(r "Q:/a/.." ABSOLUTE BASE_DIR /base)
    observe: [r]
