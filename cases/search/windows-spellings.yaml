title: Windows directories may have backslashes or a lower-case drive, but no quotes
rules: [search.drive-letters, search.backslashes]
platforms: [windows]
tree: {a/sub/zed.h: , a/sub/zed.lib: }
steps:
  - code: |
      string(REPLACE / "\\" native "$ROOT/a/sub/")
      set(ENV{INCLUDE} "$ROOT/none;${native}")
  - find_path: BACKSLASHES zed.h
    expect: {BACKSLASHES: $ROOT/a/sub}
  - find_file: SUFFIX zed.h PATHS $ROOT PATH_SUFFIXES "a\\sub" NO_DEFAULT_PATH
  - code: set(ENV{INCLUDE} "\"$ROOT/a/sub\"")
  - find_path: QUOTED zed.h
  - code: |
      # The drive differs between machines, so only its letter case is observed.
      string(SUBSTRING "$ROOT" 0 1 drive)
      string(TOLOWER ${drive} drive)
      string(SUBSTRING "$ROOT" 1 -1 rest)
      find_path(headers zed.h PATHS ${drive}${rest}/a/sub NO_DEFAULT_PATH)
      find_library(library zed PATHS ${drive}${rest}/a/sub NO_DEFAULT_PATH)
      string(REGEX REPLACE "^[A-Z]:.*" capital HEADERS_DRIVE ${headers})
      string(REGEX REPLACE "^[a-z]:.*" small HEADERS_DRIVE ${HEADERS_DRIVE})
      string(REGEX REPLACE "^[A-Z]:.*" capital LIBRARY_DRIVE ${library})
    observe: [HEADERS_DRIVE, LIBRARY_DRIVE]
