title: A relative root starts at the working directory, and often stays relative in the result
rules: [root-path.root-spelling]
minimum: "3.6"
steps:
  - code: |
      if(POLICY CMP0109)
        cmake_policy(SET CMP0109 OLD)
      endif()
      foreach(name zed.h libzed.so zed)
        file(WRITE ${CMAKE_BINARY_DIR}/rel/opt/${name} "")
      endforeach()
      set(CMAKE_FIND_ROOT_PATH ./rel)
  - find_path: HEADERS zed.h PATHS /opt NO_DEFAULT_PATH
  - find_library: LIBRARY zed PATHS /opt NO_DEFAULT_PATH
  - find_program: PROGRAM zed PATHS /opt NO_DEFAULT_PATH
