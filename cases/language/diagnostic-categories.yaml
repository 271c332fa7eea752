title: A category of warnings can be hidden or raised
rules: [language.categories]
releases: ">=4.3"
steps:
  - code: |
      cmake_diagnostic(PUSH)
      cmake_diagnostic(DEMOTE CMD_AUTHOR IGNORE)
      message(DEPRECATION hidden)
      cmake_diagnostic(GET CMD_POLICY INSIDE)
      cmake_diagnostic(POP)
      cmake_diagnostic(GET CMD_POLICY OUTSIDE)
    observe: [INSIDE, OUTSIDE]
    fails: "<4.4"
  - code: |
      cmake_diagnostic(SET CMD_AUTHOR SEND_ERROR)
      message(AUTHOR_WARNING raised)
      set(AFTER 1)
    observe: [AFTER]
    fails: ">=4.4"
