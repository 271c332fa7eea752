format: 2
recorded:
  linux native: 3.24-4.5 every-patch
matrix:
  - row: HOOK=CMAKE_PROJECT_TOP_LEVEL_INCLUDES, FILE=unnested
    run:
      diagnostics: ["error at $ROOT/unnested.cmake:1", error]
      result: error before the end of step 1
  - row: HOOK=CMAKE_PROJECT_TOP_LEVEL_INCLUDES, FILE=unclosed
    step 1:
      WENT_ON: yes
      WENT_ON (cache): STRING=yes ()
    run:
      diagnostics: ["error at $ROOT/unclosed.cmake:1", error]
      result: error
  - row: HOOK=CMAKE_PROJECT_TOP_LEVEL_INCLUDES, FILE=missing
    step 1:
      WENT_ON: yes
      WENT_ON (cache): STRING=yes ()
    run:
      diagnostics: [error]
      result: error
  - row: HOOK=CMAKE_PROJECT_INCLUDE, FILE=unnested
    run:
      diagnostics:
        3.24-3.28: ["error at $ROOT/unnested.cmake:1"]
        3.29-4.5: ["error at $ROOT/unnested.cmake:1", error at project()]
      result: error before the end of step 1
  - row: HOOK=CMAKE_PROJECT_INCLUDE, FILE=unclosed
    step 1:
      WENT_ON: yes
      WENT_ON (cache): STRING=yes ()
    run:
      diagnostics: ["error at $ROOT/unclosed.cmake:1", error at project()]
      result: error
  - row: HOOK=CMAKE_PROJECT_INCLUDE, FILE=missing
    step 1:
      WENT_ON: yes
      WENT_ON (cache): STRING=yes ()
    run:
      diagnostics: [error at project()]
      result: error
  - row: HOOK=CMAKE_TOOLCHAIN_FILE, FILE=unnested
    run:
      diagnostics: ["error at $ROOT/unnested.cmake:1"]
      result: error before the end of step 1
  - row: HOOK=CMAKE_TOOLCHAIN_FILE, FILE=unclosed
    run:
      diagnostics: ["error at $ROOT/unclosed.cmake:1", error at project()]
      result: error before the end of step 1
  - row: HOOK=CMAKE_TOOLCHAIN_FILE, FILE=missing
    run:
      diagnostics: [error at project()]
      result: error before the end of step 1
