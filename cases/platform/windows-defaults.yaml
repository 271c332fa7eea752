title: Windows searches Program Files, and has its own library names
rules: [platform.windows-defaults]
platforms: [windows]
env: {ProgramW6432: $ROOT/wide, ProgramFiles: $ROOT/wide, ProgramFiles(x86): $ROOT/narrow}
toolchain: set(ENV{SystemDrive} "$ROOT/drive") # hides the machine's Program Files
steps:
  - code: ""
    observe: [WIN32, UNIX, CMAKE_SYSTEM_PREFIX_PATH, CMAKE_SYSTEM_LIBRARY_PATH, CMAKE_INSTALL_PREFIX, CMAKE_FIND_LIBRARY_PREFIXES,
      CMAKE_FIND_LIBRARY_SUFFIXES, CMAKE_EXECUTABLE_SUFFIX, CMAKE_IMPORT_LIBRARY_SUFFIX, CMAKE_CROSSCOMPILING]
