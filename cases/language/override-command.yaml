title: A replaced command stays reachable with an underscore
rules: [language.override]
steps:
  - code: |
      macro(option name)
        _option(${name} help ON)
      endmacro()
      option(ZED)
    observe: [ZED]
