title: A package name may be empty, or hold the signs that every file system allows
rules: [find_package.names]
tree:
  a/Config.cmake:
  a/lib/cmake/c++ 1.x/C++ 1.xConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: |
      foreach(name "" "C++ 1.x" "C*")
        find_package("${name}" QUIET)
        list(APPEND SEEN "<${${name}_CONFIG}>")
      endforeach()
    observe: [SEEN]
