title: A registry query with arguments that do not fit is an error
rules: [registry.host-query-errors]
platforms: [linux]
releases: ">=3.24"
matrix: {ARGUMENTS: ["", HKCU VALUE a SUBKEYS, HKCU VALUE_NAMES SUBKEYS, HKCU VIEW 16, HKCU extra]}
steps:
  - code: cmake_host_system_information(RESULT result QUERY WINDOWS_REGISTRY $ARGUMENTS)
    fails: true
