title: Headers to precompile become absolute unless they are quoted or bracketed
rules: [targets.requirements]
releases: ">=3.15"
steps:
  - code: |
      add_library(zed INTERFACE)
      target_precompile_headers(zed INTERFACE a.h <b.h> [["c.h"]])
    fails: "<3.16"
  - code: get_target_property(headers zed INTERFACE_PRECOMPILE_HEADERS)
    observe: [headers]
