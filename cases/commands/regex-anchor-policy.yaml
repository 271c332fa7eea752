title: CMP0186 stops ^ from matching again after each match
rules: [commands.regex]
steps:
  - code: string(REGEX REPLACE "^a" x r aab)
    observe: [r]
  - code: |
      cmake_policy(SET CMP0186 OLD)
      string(REGEX REPLACE "^a" x r aab)
      string(REGEX MATCHALL "^a" all aab)
    releases: ">=4.1"
    observe: [r, all]
  - code: |
      cmake_policy(VERSION 3.31)
      string(REGEX REPLACE "^a" x r aab)
    releases: ">=4.1"
    observe: [r]
