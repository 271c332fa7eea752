title: The default view follows the pointer size, and CMP0134 when that is unknown
rules: [registry.default-view]
platforms: [windows]
matrix: {MINIMUM: ["3.23", "3.24"]}
tree: {wide/zed.h: , narrow/zed.h: , wide/zed.exe: , narrow/zed.exe: }
registry:
  HKLM64/Software/Acme: {Root: $ROOT/wide}
  HKLM32/Software/Acme: {Root: $ROOT/narrow}
steps:
  - code: |
      if(NOT CMAKE_VERSION VERSION_LESS $MINIMUM)
        cmake_policy(VERSION $MINIMUM)
      endif()
  - find_path: HEADERS zed.h PATHS "[HKEY_LOCAL_MACHINE\\Software\\Acme;Root]"
    order: true
  - find_program: PROGRAM zed PATHS "[HKEY_LOCAL_MACHINE\\Software\\Acme;Root]"
    order: true
  - code: set(CMAKE_SIZEOF_VOID_P 8)
  - find_path: HEADERS_64 zed.h PATHS "[HKEY_LOCAL_MACHINE\\Software\\Acme;Root]"
    order: [$ROOT/wide]
  - find_program: PROGRAM_64 zed PATHS "[HKEY_LOCAL_MACHINE\\Software\\Acme;Root]"
    order: [$ROOT/wide/zed.exe, $ROOT/narrow/zed.exe]
