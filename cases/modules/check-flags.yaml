title: A flag check fails on a flag that the compiler only warns about
rules: [modules.check-flags]
platforms: [linux]
languages: [C]
steps:
  - code: |
      include(CheckCCompilerFlag)
      check_c_compiler_flag("-Wall -Wextra" KNOWN)
      check_c_compiler_flag(-std=c++11 FOREIGN)
    expect: {KNOWN: 1}
    observe: [FOREIGN]
  - code: |
      include(CheckLinkerFlag)
      check_linker_flag(C LINKER:--no-such-option LINKER)
    releases: ">=3.18"
    expect: {LINKER: ""}
