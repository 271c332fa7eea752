title: FindZLIB tries its library names in order, and others for a static library
rules: [modules.zlib]
platforms: [linux]
matrix: {CHOICE: [ON, OFF], SYSTEM: [Linux, Windows]}
cache: {ZLIB_USE_STATIC_LIBS: $CHOICE, CMAKE_SYSTEM_NAME: $SYSTEM}
steps:
  - code: |
      # Each round has a new prefix, which lacks the earlier winners.
      function(rank result kind)
        set(left ${ARGN})
        foreach(round IN LISTS ARGN)
          set(ZLIB_ROOT $ROOT/${result}/${round})
          foreach(file IN LISTS left)
            file(WRITE ${ZLIB_ROOT}/lib/${file} "")
          endforeach()
          unset(ZLIB_LIBRARY)
          unset(ZLIB_LIBRARY_RELEASE CACHE)
          unset(ZLIB_LIBRARY_DEBUG CACHE)
          find_package(ZLIB QUIET)
          if(NOT ZLIB_LIBRARY_${kind})
            break()
          endif()
          get_filename_component(winner ${ZLIB_LIBRARY_${kind}} NAME)
          list(REMOVE_ITEM left ${winner})
          list(APPEND winners ${winner})
        endforeach()
        set(${result} ${winners} PARENT_SCOPE)
      endfunction()
      rank(FILES RELEASE libz.so libz.a z.a z.lib libz.lib libz.dll.a z.dll.a)
      set(CMAKE_FIND_LIBRARY_PREFIXES "")
      set(CMAKE_FIND_LIBRARY_SUFFIXES .a)
      rank(RELEASE RELEASE z.a zs.a zlib.a zdll.a zlib1.a zlibstatic.a zlibwapi.a zlibvc.a zlibstat.a)
      rank(DEBUG DEBUG zd.a zsd.a zlibd.a zdlld.a zlibd1.a zlib1d.a zlibstaticd.a zlibwapid.a zlibvcd.a zlibstatd.a)
    observe: [FILES, RELEASE, DEBUG]
