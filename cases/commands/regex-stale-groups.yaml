title: A group of an earlier match survives the next one, until each match clears it
rules: [commands.regex]
steps:
  - code: string(REGEX REPLACE "(a)|b" x r ab)
    observe: [r, CMAKE_MATCH_1, CMAKE_MATCH_COUNT]
