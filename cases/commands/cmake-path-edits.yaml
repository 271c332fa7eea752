title: cmake_path edits a path variable
rules: [commands.cmake_path]
releases: ">=3.20"
steps:
  - code: cmake_path(SET r NORMALIZE a//b/./c/..)
    observe: [r]
  - code: cmake_path(APPEND r c d.e.f)
    observe: [r]
  - code: cmake_path(REPLACE_EXTENSION r LAST_ONLY g)
    observe: [r]
  - code: cmake_path(REMOVE_EXTENSION r)
    observe: [r]
  - code: cmake_path(APPEND_STRING r /../x y)
    observe: [r]
  - code: cmake_path(REPLACE_FILENAME r z OUTPUT_VARIABLE out)
    observe: [r, out]
  - code: cmake_path(REMOVE_FILENAME r)
    observe: [r]
  - code: cmake_path(ABSOLUTE_PATH r BASE_DIRECTORY /base NORMALIZE)
    observe: [r]
  - code: cmake_path(RELATIVE_PATH r BASE_DIRECTORY /base/q)
    observe: [r]
  - code: cmake_path(APPEND r /other)
    observe: [r]
  - code: cmake_path(CONVERT a//b:c/../d TO_CMAKE_PATH_LIST r NORMALIZE)
    observe: [r]
  - code: cmake_path(CONVERT "a;;b" TO_NATIVE_PATH_LIST r)
    observe: [r]
