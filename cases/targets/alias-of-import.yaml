title: Which imported targets may have an alias, and where it is seen
rules: [targets.aliases]
tree:
  sub/CMakeLists.txt: |
    add_library(inner STATIC IMPORTED)
    add_library(Sub::inner ALIAS inner)
steps:
  - code: |
      add_library(global STATIC IMPORTED GLOBAL)
      add_library(A::global ALIAS global)
    fails: "<3.11"
  - code: |
      add_library(unknown UNKNOWN IMPORTED GLOBAL)
      add_library(A::unknown ALIAS unknown)
    fails: "<3.15"
  - code: |
      add_library(local STATIC IMPORTED)
      add_library(A::local ALIAS local)
    fails: "<3.11 || >=3.11.1, <3.18"
  - code: |
      get_target_property(wide A::global ALIAS_GLOBAL)
      get_target_property(narrow A::local ALIAS_GLOBAL)
      get_target_property(none local ALIAS_GLOBAL)
    observe: [wide, narrow, none]
    releases: ">=3.18"
  - code: add_subdirectory($ROOT/sub sub)
    releases: ">=3.18"
