title: Enabling a language describes its compiler
rules: [toolchain.compiler-facts]
platforms: [linux]
languages: [C]
steps:
  - code: |
      # The values are the machine's, so the compiler is asked to confirm them.
      file(WRITE $ROOT/facts.c "#include <stddef.h>
        #if __BYTE_ORDER__ != __ORDER_${CMAKE_C_BYTE_ORDER}__ && __ORDER_${CMAKE_C_BYTE_ORDER}__
        #error
        #endif
        int main(void) { return sizeof(char[sizeof(void *) == ${CMAKE_SIZEOF_VOID_P} ? 1 : -1]); }")
      try_compile(CONFIRMED ${CMAKE_BINARY_DIR} $ROOT/facts.c)
      set(KNOWN "")
      foreach(fact COMPILER_ID COMPILER_VERSION COMPILER_LOADED BYTE_ORDER IMPLICIT_LINK_DIRECTORIES COMPILER_FRONTEND_VARIANT)
        if(CMAKE_C_${fact})
          list(APPEND KNOWN ${fact})
        endif()
      endforeach()
      foreach(directory IN LISTS CMAKE_C_IMPLICIT_INCLUDE_DIRECTORIES)
        if(EXISTS ${directory}/stdarg.h)
          set(HAS_OWN_HEADERS TRUE)
        endif()
      endforeach()
      string(REGEX MATCH "gcc_s" RUNTIME "${CMAKE_C_IMPLICIT_LINK_LIBRARIES}")
      get_property(LANGUAGES GLOBAL PROPERTY ENABLED_LANGUAGES)
    expect: {CONFIRMED: TRUE, LANGUAGES: C, CMAKE_C_PLATFORM_ID: Linux, CMAKE_CXX_COMPILER_LOADED: null}
    observe: [KNOWN, HAS_OWN_HEADERS, RUNTIME]
