title: A failed query gives nothing and says why in ERROR_VARIABLE
rules: [registry.host-query-errors]
releases: ">=3.24"
steps:
  - code: |
      foreach(query "HKCU/Software/None" "HKCU/Software/None;SUBKEYS" "HKCU/Software/None;VALUE_NAMES" "NONE/Software")
        set(result stale)
        cmake_host_system_information(RESULT result QUERY WINDOWS_REGISTRY ${query} ERROR_VARIABLE error)
        string(COMPARE NOTEQUAL "${error}" "" failed)
        list(APPEND ANSWERS "<${result}>${failed}")
      endforeach()
    observe: [ANSWERS]
