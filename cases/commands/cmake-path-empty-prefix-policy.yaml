title: With CMP0223 an empty path is no prefix
rules: [commands.cmake_path]
releases: ">=3.20"
steps:
  - code: |
      set(p "")
      cmake_path(IS_PREFIX p /a r)
    observe: [r]
  - code: |
      cmake_policy(VERSION 3.20)
      cmake_path(IS_PREFIX p /a r)
    observe: [r]
