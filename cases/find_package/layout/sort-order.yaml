title: CMAKE_FIND_PACKAGE_SORT_ORDER and SORT_DIRECTION order the matches of <name>*
rules: [find_package.sort-order, find_package.sort-direction, find_package.sort-defaults]
releases: ">=3.7"
tree:
  a/zed/ZedConfig.cmake:
  a/zed-1.2/ZedConfig.cmake:
  a/zed-1.10/ZedConfig.cmake:
  a/zed-1.02/ZedConfig.cmake:
  a/zed-1.002/ZedConfig.cmake:
  a/zed-1.0/ZedConfig.cmake:
  a/zed-1.2a/ZedConfig.cmake:
  a/Zed-2/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: |
      foreach(CMAKE_FIND_PACKAGE_SORT_ORDER NAME NATURAL)
        foreach(direction unset ASC DEC other)
          set(CMAKE_FIND_PACKAGE_SORT_DIRECTION ${direction})
          if(direction STREQUAL "unset")
            unset(CMAKE_FIND_PACKAGE_SORT_DIRECTION)
          endif()
          find_package(Zed 1 QUIET)
          string(REGEX REPLACE "[^;]*/([^/;]*)/ZedConfig.cmake" "\\1" order "${Zed_CONSIDERED_CONFIGS}")
          set(${CMAKE_FIND_PACKAGE_SORT_ORDER}_${direction} "${order}")
        endforeach()
      endforeach()
    observe: [NAME_unset, NAME_ASC, NAME_DEC, NAME_other, NATURAL_unset, NATURAL_ASC, NATURAL_DEC]
