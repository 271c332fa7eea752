title: A language that only modules describe is checked for and enabled
rules: [toolchain.other-languages]
platforms: [linux]
needs: [modules]
tree:
  bin/nasm: {executable: true, content: "#!/bin/sh\necho NASM version 2.16.01\n"}
env: {PATH: $ROOT/bin}
steps:
  - code: |
      include(CheckLanguage)
      check_language(ASM_NASM)
      set(CHECKED ${CMAKE_ASM_NASM_COMPILER})
      enable_language(ASM_NASM)
      get_property(LANGUAGES GLOBAL PROPERTY ENABLED_LANGUAGES)
    expect: {CHECKED: $ROOT/bin/nasm}
    observe: [CMAKE_ASM_NASM_COMPILER_ID, LANGUAGES, CMAKE_ASM_NASM_SOURCE_FILE_EXTENSIONS]
