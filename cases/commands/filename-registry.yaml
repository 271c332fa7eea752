title: A registry query that fails becomes /registry
rules: [commands.get_filename_component]
steps:
  - code: get_filename_component(r "[HKEY_LOCAL_MACHINE\\Software\\Zed;Root]/a" ABSOLUTE)
    observe: [r]
