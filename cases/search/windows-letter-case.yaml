title: Windows finds names in any letter case, and corrects some of it
rules: [search.letter-case]
platforms: [windows]
tree: {Pkg/Include/Sub/Zed.H: , Pkg/Lib/Sub/Zed.LIB: , Pkg/Bin/Sub/Zed.EXE: }
env: {ZED_DIRS: $ROOT/PKG/INCLUDE/SUB}
steps:
  - find_path: FROM_ENVIRONMENT zed.h PATHS ENV ZED_DIRS
  - find_path: FROM_ARGUMENT zed.h PATHS $ROOT/pkg/include/sub
  - code: set(CMAKE_PREFIX_PATH $ROOT/pkg)
  - find_path: A_PATH zed.h PATH_SUFFIXES sub
  - find_file: A_FILE sub/zed.h
  - find_library: A_LIBRARY ZED PATH_SUFFIXES sub
  - find_library: A_LIBRARY_FILE zed.lib PATH_SUFFIXES sub
  - find_library: OTHER_SUFFIX_CASE zed.LIB PATH_SUFFIXES sub
  - find_program: A_PROGRAM zed PATH_SUFFIXES sub
  - find_program: A_PROGRAM_FILE ZED.exe PATH_SUFFIXES sub
