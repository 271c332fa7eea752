title: add_library and add_executable check their keywords
rules: [targets.creation]
steps:
  - code: add_library(a IMPORTED)
    fails: true
  - code: add_library(b UNKNOWN)
    fails: true
  - code: add_library(c INTERFACE GLOBAL)
    fails: true
  - code: add_library(d OBJECT IMPORTED)
    fails: "<3.9"
  - code: add_library(e INTERFACE e.c)
    fails: "<3.19"
  - code: add_library(f STATIC INTERFACE)
    fails: true
  - code: add_executable(g)
    fails: "<3.11"
  - code: add_executable(h IMPORTED WIN32)
    fails: true
  - code: |
      add_executable(i IMPORTED GLOBAL)
      add_library(j MODULE IMPORTED)
      add_library(k UNKNOWN IMPORTED)
  - code: add_library(k SHARED IMPORTED)
    fails: true
  - code: |
      add_library(l l.c)
      get_target_property(default l TYPE)
      set(BUILD_SHARED_LIBS ON)
      add_library(m EXCLUDE_FROM_ALL m.c n.c)
      get_target_property(shared m TYPE)
      get_target_property(excluded m EXCLUDE_FROM_ALL)
      get_target_property(sources m SOURCES)
      get_target_property(pic m POSITION_INDEPENDENT_CODE)
    observe: [default, shared, excluded, sources, pic]
  - code: |
      add_executable(n WIN32 n.c)
      get_target_property(windowed n WIN32_EXECUTABLE)
      add_custom_target(o COMMAND x SOURCES o.txt)
      get_target_property(type o TYPE)
      get_target_property(excluded o EXCLUDE_FROM_ALL)
    observe: [windowed, type, excluded]
  # Nothing here could be built, so generating must not start.
  - code: message(FATAL_ERROR "done")
    fails: true
