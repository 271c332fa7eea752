title: An entry is the first line of a file under HOME, and an empty file is removed
rules: [find_package.registry-files]
platforms: [linux, macos]
tree:
  a/ZedConfig.cmake:
  b/ZedConfig.cmake:
  home/.cmake/packages/Zed/entry: "$ROOT/a\r\n$ROOT/b\n"
  home/.cmake/packages/Zed/empty:
  home/.cmake/packages/Zed/folder/entry: $ROOT/b
steps:
  - code: set(ENV{HOME} "$ROOT/home")
  - find_package: Zed 1 QUIET
  - code: |
      foreach(name entry empty folder)
        if(EXISTS "$ROOT/home/.cmake/packages/Zed/${name}")
          list(APPEND LEFT ${name})
        endif()
      endforeach()
    observe: [LEFT]
