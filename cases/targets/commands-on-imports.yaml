title: An imported target takes INTERFACE requirements only
rules: [targets.requirements]
releases: ">=3.10"
steps:
  - code: |
      add_library(zed STATIC IMPORTED)
      add_library(yod UNKNOWN IMPORTED)
  - code: target_compile_options(yod INTERFACE -a)
    fails: "<3.16"
  - code: target_compile_definitions(zed INTERFACE -DA B "" C)
    fails: "<3.11"
  - code: |
      target_compile_options(zed INTERFACE -a INTERFACE -b)
      target_compile_options(zed BEFORE INTERFACE -first)
    fails: "<3.11"
  - code: target_compile_features(zed INTERFACE cxx_std_14)
    fails: "<3.11"
  - code: target_compile_options(zed PUBLIC -c)
    fails: true
  - code: target_compile_options(zed -c)
    fails: true
  - code: target_compile_options(zed)
    fails: true
  - code: target_compile_options(missing INTERFACE -c)
    fails: true
  - code: target_link_libraries(zed INTERFACE a "" debug d optimized o general g)
    fails: "<3.11"
  - code: target_link_libraries(zed m)
    fails: true
    releases: ">=3.11"
