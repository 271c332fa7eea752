title: get_filename_component reads a registry value from either view
rules: [commands.get_filename_component]
platforms: [windows]
registry:
  HKLM64/Software/Zed: {Wide: "Q:/wide"}
  HKLM32/Software/Zed: {Narrow: "Q:/narrow"}
steps:
  - code: |
      get_filename_component(wide "[HKEY_LOCAL_MACHINE\\Software\\Zed;Wide]/a" ABSOLUTE)
      get_filename_component(narrow "[HKEY_LOCAL_MACHINE\\Software\\Zed;Narrow]/a" ABSOLUTE)
    observe: [wide, narrow]
