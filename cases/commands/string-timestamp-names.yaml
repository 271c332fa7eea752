title: TIMESTAMP spells short month and day names
rules: [commands.string]
steps:
  - code: |
      string(TIMESTAMP now "%a %b")
      string(LENGTH "${now}" r)
    observe: [r]
