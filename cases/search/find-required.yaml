title: CMAKE_FIND_REQUIRED makes every call required but the OPTIONAL ones
rules: [search.find-required, search.optional]
steps:
  - code: set(CMAKE_FIND_REQUIRED ON)
  - find_program: EXEMPT NAMES zed OPTIONAL
    expect: {EXEMPT: EXEMPT-NOTFOUND}
  - find_program: MISSING zed
    fails: ">=4.1"
