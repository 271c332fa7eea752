title: FindVulkan ranks the SDK's directories by the system and the pointer size
rules: [modules.vulkan]
releases: ">=3.7"
platforms: [linux]
matrix:
  - {SYSTEM: Linux, SIZE: 8}
  - {SYSTEM: Windows, SIZE: 8}
  - {SYSTEM: Windows, SIZE: 4}
  - {SYSTEM: Windows, SIZE: ""}
cache: {CMAKE_SYSTEM_NAME: $SYSTEM}
tree: {$EXE(tool): }
steps:
  - code: |
      set(CMAKE_SIZEOF_VOID_P $SIZE)
      set(CMAKE_FIND_LIBRARY_PREFIXES lib)
      set(CMAKE_FIND_LIBRARY_SUFFIXES .a)
      # Each round has a new SDK, which lacks the earlier winners. The directory `system` stands for the system's.
      function(rank entry files)
        set(left system ${ARGN})
        foreach(round RANGE 5)
          set(sdk $ROOT/${entry}/${round})
          set(ENV{VULKAN_SDK} ${sdk})
          foreach(kind IN ITEMS INCLUDE LIBRARY PROGRAM)
            set(CMAKE_SYSTEM_${kind}_PATH ${sdk}/system)
          endforeach()
          foreach(directory IN LISTS left)
            foreach(file IN LISTS files)
              configure_file($ROOT/tool ${sdk}/${directory}/${file} COPYONLY)
            endforeach()
          endforeach()
          unset(${entry} CACHE)
          find_package(Vulkan QUIET)
          if(NOT "${${entry}}" MATCHES "/${round}/([^/]+)")
            break()
          endif()
          list(REMOVE_ITEM left ${CMAKE_MATCH_1})
          list(APPEND winners ${CMAKE_MATCH_1})
        endforeach()
        set(${entry}_ORDER ${winners} PARENT_SCOPE)
      endfunction()
      rank(Vulkan_LIBRARY "libvulkan.a;libvulkan-1.a" lib bin lib32 bin32 Lib Bin Lib32 Bin32)
      rank(Vulkan_GLSLC_EXECUTABLE glslc bin bin32 Bin Bin32)
      unset(Vulkan_LIBRARY CACHE)
      rank(Vulkan_INCLUDE_DIR vulkan/vulkan.h include Include)
    observe: [Vulkan_LIBRARY_ORDER, Vulkan_GLSLC_EXECUTABLE_ORDER, Vulkan_INCLUDE_DIR_ORDER]
