title: On Windows, cmake_path knows root names
rules: [commands.cmake_path]
releases: ">=3.20"
platforms: [windows]
steps:
  - code: |
      cmake_path(SET drive [[Q:\a//b]])
      cmake_path(GET drive ROOT_NAME name)
      cmake_path(GET drive ROOT_PATH root)
      cmake_path(NATIVE_PATH drive NORMALIZE native)
      cmake_path(APPEND drive /c OUTPUT_VARIABLE rooted)
      cmake_path(APPEND drive R:c OUTPUT_VARIABLE moved)
    observe: [drive, name, root, native, rooted, moved]
  - code: |
      set(server //server/share/../a)
      cmake_path(GET server ROOT_NAME name)
      cmake_path(NORMAL_PATH server OUTPUT_VARIABLE normal)
      set(rootless /a)
      cmake_path(IS_ABSOLUTE rootless absolute)
      cmake_path(CONVERT [[Q:\a;R:\b]] TO_CMAKE_PATH_LIST converted)
    observe: [name, normal, absolute, converted]
