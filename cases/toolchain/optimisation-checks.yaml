title: GCC passes the checks for link-time optimisation and position independence
rules: [toolchain.optimisation-checks]
platforms: [linux]
releases: ">=3.14"
languages: [C]
needs: [modules]
env: {CC: gcc}
steps:
  - code: |
      include(CheckIPOSupported)
      check_ipo_supported(RESULT IPO LANGUAGES C)
      include(CheckPIESupported)
      check_pie_supported(LANGUAGES C)
      set(PIE ${CMAKE_C_LINK_PIE_SUPPORTED} ${CMAKE_C_LINK_NO_PIE_SUPPORTED})
    expect: {IPO: YES}
    observe: [PIE]
