title: Over two views the first value wins and names are merged
rules: [registry.host-query-views]
platforms: [windows]
releases: ">=3.24"
registry:
  HKLM64/Software/Acme: {Both: wide, Wide: wide}
  HKLM32/Software/Acme: {Both: narrow, Narrow: narrow}
steps:
  - code: |
      cmake_host_system_information(RESULT FIRST QUERY WINDOWS_REGISTRY HKLM/Software/Acme VALUE Both)
      cmake_host_system_information(RESULT REVERSED QUERY WINDOWS_REGISTRY HKLM/Software/Acme VALUE Both VIEW 32_64)
      cmake_host_system_information(RESULT SECOND QUERY WINDOWS_REGISTRY HKLM/Software/Acme VALUE Narrow ERROR_VARIABLE ERROR)
      cmake_host_system_information(RESULT MERGED QUERY WINDOWS_REGISTRY HKLM/Software/Acme VALUE_NAMES)
      cmake_host_system_information(RESULT ONE_VIEW QUERY WINDOWS_REGISTRY HKLM/Software/Acme VALUE_NAMES VIEW 32)
      string(COMPARE NOTEQUAL "${ERROR}" "" HAS_ERROR)
    observe: [FIRST, REVERSED, SECOND, HAS_ERROR, MERGED, ONE_VIEW]
