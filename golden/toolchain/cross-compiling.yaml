format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: SETTING=CMAKE_SYSTEM_NAME Linux
    step 1:
      CMAKE_CROSSCOMPILING: TRUE
    run:
      result: success
  - row: SETTING=CMAKE_CROSSCOMPILING ON
    step 1:
      CMAKE_CROSSCOMPILING:
        linux, windows: FALSE
        macos: ON
    run:
      diagnostics:
        linux 3.27-4.5, windows 3.27-4.5: [author warning at project()]
      result: success
