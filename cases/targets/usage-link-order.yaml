title: Static libraries that need each other are listed twice
rules: [targets.usage]
platforms: [linux]
languages: [C]
releases: [3.23, 3.29-3.31, 4.5]
tree:
  main.c: int a(void); int main(void) { return a(); }
  a.c: int b(void); int a(void) { return b(); }
  b.c: int c(void); int b(void) { return c(); }
  c.c: int c(void) { return 0; }
steps:
  - code: |
      set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
      try_compile(made ${CMAKE_BINARY_DIR}/a SOURCES $ROOT/a.c $ROOT/c.c COPY_FILE ${CMAKE_BINARY_DIR}/liba.a)
      try_compile(made ${CMAKE_BINARY_DIR}/b SOURCES $ROOT/b.c COPY_FILE ${CMAKE_BINARY_DIR}/libb.a)
      unset(CMAKE_TRY_COMPILE_TARGET_TYPE)
      foreach(name a b)
        add_library(${name} STATIC IMPORTED)
        set_property(TARGET ${name} PROPERTY IMPORTED_LOCATION ${CMAKE_BINARY_DIR}/lib${name}.a)
      endforeach()
      set_property(TARGET a PROPERTY INTERFACE_LINK_LIBRARIES b)
      try_compile(one_way ${CMAKE_BINARY_DIR}/c $ROOT/main.c LINK_LIBRARIES a)
      set_property(TARGET b PROPERTY INTERFACE_LINK_LIBRARIES a)
      try_compile(both_ways ${CMAKE_BINARY_DIR}/d $ROOT/main.c LINK_LIBRARIES a)
    expect: {one_way: "FALSE", both_ways: "TRUE"}
  - code: |
      set(both $<LINK_LIBRARY:WHOLE_ARCHIVE,${CMAKE_BINARY_DIR}/liba.a,${CMAKE_BINARY_DIR}/libb.a>)
      try_compile(whole ${CMAKE_BINARY_DIR}/e $ROOT/main.c LINK_LIBRARIES ${both} m ${both})
    releases: ">=3.24"
    observe: [whole]
