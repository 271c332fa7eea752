title: Without a language, newer releases know no feature for linking a library
rules: [toolchain.compiler-facts]
platforms: [linux]
toolchain: set(CMAKE_SYSTEM_NAME Linux)
steps:
  - code: set(GROUPS "${CMAKE_LINK_GROUP_USING_RESCAN_SUPPORTED}")
    observe: [GROUPS, CMAKE_LINK_LIBRARY_USING_WHOLE_ARCHIVE_SUPPORTED]
