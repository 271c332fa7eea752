title: A home that is unknown, or is the top directory, leaves the rest relative
rules: [search.home]
steps:
  - code: file(WRITE ${CMAKE_SOURCE_DIR}/rel/zed.h "")
  - find_path: NO_SUCH_USER zed.h PATHS ~no-such-user/rel
  - code: set(ENV{HOME} /)
  - find_path: AT_THE_TOP zed.h PATHS ~/rel
  - code: unset(ENV{HOME})
  - find_path: UNSET zed.h PATHS ~/rel
