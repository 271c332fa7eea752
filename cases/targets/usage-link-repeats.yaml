title: For a linker that remembers archives, a static library is listed once, and from 3.31 at its first mention
rules: [targets.usage]
platforms: [linux]
languages: [C]
releases: 3.28-3.31
cache: {CMAKE_USER_MAKE_RULES_OVERRIDE: $ROOT/linker.cmake}
tree:
  linker.cmake: |
    # The linker in use does not remember, so the order decides whether the program links.
    if(CMAKE_VERSION VERSION_LESS 3.31)
      set(CMAKE_C_LINK_LIBRARIES_PROCESSING ORDER=REVERSE UNICITY=ALL)
    else()
      set(CMAKE_C_LINK_LIBRARIES_PROCESSING ORDER=REVERSE DEDUPLICATION=ALL)
    endif()
  main.c: int a(void); int main(void) { return a(); }
  a.c: int b(void); int a(void) { return b(); }
  b.c: int b(void) { return 0; }
steps:
  - code: |
      set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
      foreach(name a b)
        try_compile(made ${CMAKE_BINARY_DIR}/${name} SOURCES $ROOT/${name}.c COPY_FILE ${CMAKE_BINARY_DIR}/lib${name}.a)
        add_library(${name} STATIC IMPORTED)
        set_property(TARGET ${name} PROPERTY IMPORTED_LOCATION ${CMAKE_BINARY_DIR}/lib${name}.a)
      endforeach()
      unset(CMAKE_TRY_COMPILE_TARGET_TYPE)
      try_compile(needs_first ${CMAKE_BINARY_DIR}/c $ROOT/main.c LINK_LIBRARIES a b a)
    observe: [needs_first]
