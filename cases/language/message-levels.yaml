title: Which messages are diagnostics
rules: [language.message]
steps:
  - code: |
      message(WARNING a)
      message(AUTHOR_WARNING b)
      message(VERBOSE c)
      message(CONFIGURE_LOG d)
      message(CHECK_PASS e)
  - code: |
      set(CMAKE_MESSAGE_LOG_LEVEL ERROR)
      message(WARNING hidden)
  - code: |
      message(FATAL_ERROR f)
      set(AFTER 1)
    observe: [AFTER]
    fails: true
