title: cmake_host_system_information reads values of every type, value names and subkeys
rules: [registry.host-query]
platforms: [windows]
releases: ">=3.24"
env: {ZED_HOME: home}
registry:
  HKCU/Software/Acme: {"": default, Text: text, Expand: {expand: "%ZED_HOME%/%UNSET%"}, Small: {dword: 5}, Big: {qword: 5000000000}, Many: {multi: [a, b]}}
  HKCU/Software/Acme/two: {X: x}
  HKCU/Software/Acme/One: {X: x}
steps:
  - code: |
      cmake_host_system_information(RESULT UNNAMED QUERY WINDOWS_REGISTRY HKCU/Software/Acme ERROR_VARIABLE ERROR)
      cmake_host_system_information(RESULT DEFAULT QUERY WINDOWS_REGISTRY HKCU/Software/Acme VALUE "(default)")
      cmake_host_system_information(RESULT LOWER_CASE_ROOT QUERY WINDOWS_REGISTRY hkcu/Software/Acme)
      cmake_host_system_information(RESULT OTHER_CASE QUERY WINDOWS_REGISTRY "HKEY_CURRENT_USER\\software\\acme" VALUE text)
      foreach(name Text Expand Small Big Many)
        cmake_host_system_information(RESULT ${name} QUERY WINDOWS_REGISTRY HKCU/Software/Acme VALUE ${name})
      endforeach()
      cmake_host_system_information(RESULT SPLIT QUERY WINDOWS_REGISTRY HKCU/Software/Acme VALUE Text SEPARATOR x)
      cmake_host_system_information(RESULT JOINED QUERY WINDOWS_REGISTRY HKCU/Software/Acme VALUE Many SEPARATOR |)
      cmake_host_system_information(RESULT NAMES QUERY WINDOWS_REGISTRY HKCU/Software/Acme VALUE_NAMES)
      cmake_host_system_information(RESULT KEYS QUERY WINDOWS_REGISTRY HKCU/Software/Acme SUBKEYS)
    observe: [UNNAMED, ERROR, DEFAULT, LOWER_CASE_ROOT, OTHER_CASE, Text, Expand, Small, Big, Many, SPLIT, JOINED, NAMES, KEYS]
