# Found by fuzzing CMake 4.5.1 against the engine.
title: A provider that is a macro draws the warning about backslashes only once
rules: [found.regression, language.macro-backslashes]
minimum: 3.11
tree:
  scripts/provider.cmake: |-
    macro(provide)
    endmacro()
    cmake_language(SET_DEPENDENCY_PROVIDER provide SUPPORTED_METHODS FIND_PACKAGE)
cache:
  CMAKE_PROJECT_TOP_LEVEL_INCLUDES: $ROOT/scripts/provider.cmake
steps:
  - find_package: Zed PATHS "$ROOT/d\\bin"
  - find_package: Zed PATH_SUFFIXES "\\sub"
