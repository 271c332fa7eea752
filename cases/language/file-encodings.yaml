title: A UTF-8 mark, CRLF and stray bytes are fine, and UTF-16 is not
rules: [language.encodings]
tree:
  marked.cmake: {hex: "efbbbf73657428412022780d0a7922290d0a"}
  latin.cmake: {hex: "737472696e67284c454e4754482022e9c3a9222042290a"}
  wide.cmake: {hex: "fffe23000a00"}
steps:
  - code: |
      include($ROOT/marked.cmake)
      include($ROOT/latin.cmake)
    observe: [A, B]
  - code: |
      include($ROOT/wide.cmake)
      set(AFTER 1)
    observe: [AFTER]
    fails: true
