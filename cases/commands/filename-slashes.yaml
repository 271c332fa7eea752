title: Doubled slashes and backslashes in get_filename_component
rules: [commands.get_filename_component]
steps:
  - code: get_filename_component(r //a//b///c DIRECTORY)
    observe: [r]
  - code: get_filename_component(r [[a\b\c]] DIRECTORY)
    observe: [r]
  - code: get_filename_component(r [[a\b]] NAME)
    observe: [r]
