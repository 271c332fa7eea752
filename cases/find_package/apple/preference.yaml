title: CMAKE_FIND_FRAMEWORK and CMAKE_FIND_APPBUNDLE order whole passes over the prefixes
rules: [find_package.apple-preference]
tree:
  a/ZedConfig.cmake:
  b/Zed.app/Contents/Resources/ZedConfig.cmake:
  c/Zed.framework/Resources/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c]
steps:
  - find_package: Zed 1 QUIET
  - code: |
      foreach(CMAKE_FIND_FRAMEWORK FIRST LAST ONLY NEVER)
        foreach(CMAKE_FIND_APPBUNDLE FIRST LAST ONLY NEVER)
          find_package(Zed 1 QUIET)
          string(REGEX REPLACE "[^;]*/([abc])/Zed[^;]*;?" "\\1" order "${Zed_CONSIDERED_CONFIGS}")
          list(APPEND ${CMAKE_FIND_FRAMEWORK} "${CMAKE_FIND_APPBUNDLE}=${order}")
        endforeach()
      endforeach()
    observe: [FIRST, LAST, ONLY, NEVER]
