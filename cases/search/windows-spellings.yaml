title: Windows directories may have backslashes, a lower-case drive or no drive
rules: [search.drive-letters, search.backslashes]
platforms: [windows]
tree: {a/sub/zed.h: , a/sub/zed.lib: , a/sub/zed.exe: }
steps:
  - code: |
      string(REPLACE / "\\" native "$ROOT/a/sub/")
      set(ENV{INCLUDE} "$ROOT/none;${native}")
      string(SUBSTRING "$ROOT" 0 1 drive)
      string(TOLOWER ${drive} drive)
      string(SUBSTRING "$ROOT" 2 -1 rest)
  - find_path: BACKSLASHES zed.h
    expect: {BACKSLASHES: $ROOT/a/sub}
  - find_path: LOWER_DRIVE zed.h PATHS ${drive}:${rest}/a/sub NO_DEFAULT_PATH
  - find_path: NO_DRIVE zed.h PATHS ${rest}/a/sub NO_DEFAULT_PATH
  - find_library: LIBRARY_NO_DRIVE zed PATHS ${rest}/a/sub NO_DEFAULT_PATH
  - find_program: PROGRAM_NO_DRIVE zed PATHS ${rest}/a/sub NO_DEFAULT_PATH
  - find_file: SUFFIX zed.h PATHS $ROOT PATH_SUFFIXES "a\\sub" NO_DEFAULT_PATH
  - code: set(ENV{INCLUDE} "\"$ROOT/a/sub\"")
  - find_path: QUOTED zed.h
