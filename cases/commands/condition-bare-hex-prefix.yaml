title: 0x without digits is not a number
rules: [commands.conditions]
steps:
  - code: |
      set(r no)
      if("0x" EQUAL 0)
        set(r yes)
      endif()
    observe: [r]
