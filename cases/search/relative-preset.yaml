title: A preset relative path becomes absolute when it exists in the working directory
rules: [search.consistent-results]
steps:
  - code: |
      file(WRITE ${CMAKE_BINARY_DIR}/rel/zed.h "")
      set(TYPED rel/zed.h CACHE FILEPATH "typed")
      set(NORMAL rel/.)
      set(MISSING rel/none.h)
      set(NOT_A_DIRECTORY rel/zed.h/)
      set(UNCACHED rel/none/..)
  - find_file: TYPED zed.h
  - find_path: NORMAL zed.h
  - find_file: MISSING zed.h
  - find_file: NOT_A_DIRECTORY zed.h
  - find_path: UNCACHED zed.h NO_CACHE
