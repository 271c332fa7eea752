title: The first configure reads the toolchain file twice, and later ones once
rules: [toolchain.file-is-read-twice]
needs: [own-host]
toolchain: |
  list(APPEND READ "as ${CMAKE_SYSTEM_NAME}")
  if(CMAKE_SYSTEM_NAME)
    set(CMAKE_SYSTEM_PROCESSOR late)
  else()
    set(CMAKE_SYSTEM_PROCESSOR zed)
  endif()
  set(CMAKE_SYSTEM_NAME Generic)
steps:
  - code: ""
    observe: [READ, CMAKE_SYSTEM, CMAKE_SYSTEM_PROCESSOR, CMAKE_SYSTEM_VERSION, CMAKE_TOOLCHAIN_FILE]
  - configure: {}
  - code: ""
    observe: [READ, CMAKE_SYSTEM_PROCESSOR]
