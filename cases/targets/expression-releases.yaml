title: Each release has its own set of generator expressions
rules: [targets.expressions]
platforms: [linux]
languages: [C]
releases: [3.6-3.8, 3.11-3.12, 3.14-3.15, 3.23-3.27, 3.29-3.30, 4.2-4.3]
tree:
  main.c: |
    #if ANSWER != 1
    #error
    #endif
    int main(void) { return 0; }
steps:
  - code: |
      macro(holds name expression)
        add_library(${name} INTERFACE IMPORTED)
        set_property(TARGET ${name} PROPERTY INTERFACE_COMPILE_DEFINITIONS "ANSWER=${expression}")
        try_compile(${name} ${CMAKE_BINARY_DIR}/${name} $ROOT/main.c LINK_LIBRARIES ${name})
      endmacro()
  - code: holds(or_equal "$<VERSION_LESS_EQUAL:1,1.0>")
    releases: 3.6-3.7
    observe: [or_equal]
    fails: maybe
  - code: holds(choice "$<IF:0,2,1>")
    releases: 3.7-3.8
    observe: [choice]
    fails: maybe
  - code: holds(in_list "$<IN_LIST:a,a>")
    releases: 3.11-3.12
    observe: [in_list]
    fails: "<3.12"
  - code: holds(filter "$<FILTER:1,INCLUDE,[0-9]>")
    releases: 3.14-3.15
    observe: [filter]
    fails: "<3.15"
  - code: holds(path "$<PATH:HAS_EXTENSION,a.c>")
    releases: 3.23-3.24
    observe: [path]
    fails: "<3.24"
  - code: holds(local "$<BUILD_LOCAL_INTERFACE:1>")
    releases: 3.25-3.26
    observe: [local]
    fails: "<3.26"
  - code: holds(length "$<LIST:LENGTH,a>")
    releases: 3.26-3.27
    observe: [length]
    fails: "<3.27"
  - code: holds(quote "$<BOOL:$<QUOTE>>")
    releases: 3.29-3.30
    observe: [quote]
    fails: "<3.30"
  - code: holds(less "$<STRLESS:a,b>")
    releases: 4.2-4.3
    observe: [less]
    fails: "<4.3"
