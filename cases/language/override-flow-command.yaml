title: Replacing a flow command
rules: [language.override-flow]
steps:
  - code: |
      macro(continue)
      endmacro()
      set(AFTER 1)
    observe: [AFTER]
    fails: maybe
