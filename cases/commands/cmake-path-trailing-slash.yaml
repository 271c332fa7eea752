title: A normal path may keep a slash after .., and a root its slashes, as the C++ library has it
rules: [commands.cmake_path]
releases: ">=3.20"
steps:
  - code: |
      cmake_path(SET written NORMALIZE a/../../)
      cmake_path(SET implied NORMALIZE ../a/..)
      set(path //server//share)
      cmake_path(GET path ROOT_DIRECTORY root)
    either: {written: [../, ..], root: [/, //]}
    observe: implied
