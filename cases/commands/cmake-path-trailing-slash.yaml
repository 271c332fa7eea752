title: A normal path keeps a slash after .. on Unix, and the root keeps its slashes on Windows
rules: [commands.cmake_path]
releases: ">=3.20"
steps:
  - code: |
      cmake_path(SET written NORMALIZE a/../../)
      cmake_path(SET implied NORMALIZE ../a/..)
      set(path //server//share)
      cmake_path(GET path ROOT_DIRECTORY root)
    observe: [written, implied, root]
