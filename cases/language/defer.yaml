title: Deferred calls run at the end of their directory
rules: [language.defer]
releases: ">=3.18"
tree:
  sub/CMakeLists.txt: |
    cmake_language(DEFER ID late CALL set R "${LATER}" PARENT_SCOPE)
    cmake_language(DEFER ID_VAR id CALL set CANCELLED 1 PARENT_SCOPE)
    cmake_language(DEFER GET_CALL_IDS ids)
    cmake_language(DEFER GET_CALL late call)
    cmake_language(DEFER CANCEL_CALL ${id})
    set(LATER "${ids}|${call}")
    return()
steps:
  - code: |
      add_subdirectory($ROOT/sub sub)
    observe: [R, CANCELLED]
    fails: maybe
