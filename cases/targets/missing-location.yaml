title: An imported target without a location gives NOTFOUND, or an error
rules: [targets.configurations]
releases: ">=3.19"
matrix: {VERSION: [3.18, 3.19]}
steps:
  - code: |
      cmake_policy(VERSION $VERSION)
      add_library(zed STATIC IMPORTED)
      get_target_property(location zed LOCATION)
    observe: [location]
    fails: maybe
