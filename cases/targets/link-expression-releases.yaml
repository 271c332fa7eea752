title: The expressions about linking came later than the others
rules: [targets.expressions]
platforms: [linux]
languages: [C]
releases: [3.17-3.20, 4.1-4.2]
tree:
  main.c: int main(void) { return 0; }
steps:
  - code: |
      macro(links name expression)
        add_library(${name} INTERFACE IMPORTED)
        set_property(TARGET ${name} PROPERTY INTERFACE_LINK_OPTIONS "${expression}")
        try_compile(${name} ${CMAKE_BINARY_DIR}/${name} $ROOT/main.c LINK_LIBRARIES ${name})
      endmacro()
  - code: links(language "$<$<LINK_LANGUAGE:CXX>:--zed>")
    releases: 3.17-3.20
    observe: [language]
    fails: "<3.18"
  - code: links(linker "$<$<C_COMPILER_LINKER_ID:Zed>:--zed>")
    releases: 4.1-4.2
    observe: [linker]
    fails: "<4.2"
