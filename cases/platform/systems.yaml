title: Each target system has its own flags, library names and directories
rules: [platform.systems]
platforms: [linux]
matrix: {NAME: [Linux, FreeBSD, OpenBSD, DragonFly, SunOS, AIX, QNX, GNU, CYGWIN, MSYS, Fuchsia, WASI, Emscripten, Generic, Generic-ELF, WindowsStore, Zed]}
cache: {CMAKE_SYSTEM_NAME: $NAME}
steps:
  - code: |
      get_property(SHARED GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
      get_property(LIB64 GLOBAL PROPERTY FIND_LIBRARY_USE_LIB64_PATHS)
      get_property(VERSIONED GLOBAL PROPERTY FIND_LIBRARY_USE_OPENBSD_VERSIONING)
      set(FLAGS "")
      foreach(flag UNIX LINUX APPLE WIN32 BSD AIX QNXNTO CYGWIN MSYS FUCHSIA WASI EMSCRIPTEN WINDOWS_STORE)
        if(DEFINED ${flag})
          list(APPEND FLAGS ${flag}=${${flag}})
        endif()
      endforeach()
      set(NAMES "${CMAKE_FIND_LIBRARY_PREFIXES} ${CMAKE_FIND_LIBRARY_SUFFIXES} ${CMAKE_SHARED_MODULE_PREFIX}zed${CMAKE_SHARED_MODULE_SUFFIX} zed${CMAKE_EXECUTABLE_SUFFIX}")
    observe: [FLAGS, NAMES, SHARED, LIB64, VERSIONED, CMAKE_DL_LIBS, CMAKE_LIBRARY_ARCHITECTURE_REGEX, CMAKE_SYSTEM_PREFIX_PATH, CMAKE_SYSTEM_INCLUDE_PATH]
