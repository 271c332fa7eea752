title: A drive is a root on every system, even without a slash
rules: [commands.get_filename_component]
steps:
  - code: get_filename_component(r "Q:" ABSOLUTE BASE_DIR /base)
    observe: [r]
  - code: get_filename_component(r "Q:/a/.." ABSOLUTE BASE_DIR /base)
    observe: [r]
