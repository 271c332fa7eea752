title: The variables that describe the host
rules: [language.host]
needs: [own-host]
steps:
  - code: |
      # Nothing to do.
    observe: [CMAKE_HOST_SYSTEM_NAME, CMAKE_HOST_UNIX, CMAKE_HOST_WIN32, CMAKE_HOST_LINUX, CMAKE_HOST_EXECUTABLE_SUFFIX]
