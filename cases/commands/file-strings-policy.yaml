title: With CMP0159, STRINGS stores the last match
rules: [commands.file]
tree:
  f: "v1\nv2\nw3\n"
steps:
  - code: file(STRINGS $ROOT/f r REGEX "v(.)")
    observe: [r, CMAKE_MATCH_1]
  - code: |
      cmake_policy(VERSION 3.6)
      file(STRINGS $ROOT/f r REGEX "w(.)")
    observe: [r, CMAKE_MATCH_1]
