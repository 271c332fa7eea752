title: An error inside parentheses is forgotten at the next pair, until it is kept
rules: [commands.conditions]
steps:
  - code: |
      set(r no)
      if((a b c) OR (1))
        set(r yes)
      endif()
    observe: [r]
    fails: ">=4.4"
