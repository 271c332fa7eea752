title: Linux has the usual Unix prefixes, library names and flags
rules: [platform.unix-defaults]
platforms: [linux]
cache: {CMAKE_SYSTEM_NAME: Linux, CMAKE_INSTALL_PREFIX: $ROOT/install, CMAKE_STAGING_PREFIX: $ROOT/stage}
steps:
  - code: |
      foreach(size 32 64 X32)
        get_property(LIB${size} GLOBAL PROPERTY FIND_LIBRARY_USE_LIB${size}_PATHS)
      endforeach()
    observe: [LIB32, LIB64, LIBX32, CMAKE_SYSTEM_PREFIX_PATH, CMAKE_SYSTEM_INCLUDE_PATH, CMAKE_SYSTEM_LIBRARY_PATH, CMAKE_SYSTEM_PROGRAM_PATH,
      CMAKE_FIND_LIBRARY_PREFIXES, CMAKE_FIND_LIBRARY_SUFFIXES, CMAKE_PLATFORM_IMPLICIT_LINK_DIRECTORIES, UNIX, LINUX, APPLE, WIN32, CMAKE_INSTALL_PREFIX]
