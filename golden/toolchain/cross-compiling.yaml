format: 1
recorded:
  linux native: 3.6-4.5
matrix:
  - row: SETTING=CMAKE_SYSTEM_NAME Linux
    step 1:
      CMAKE_CROSSCOMPILING: TRUE
    run:
      result: success
  - row: SETTING=CMAKE_CROSSCOMPILING ON
    step 1:
      CMAKE_CROSSCOMPILING: FALSE
    run:
      diagnostics:
        3.27-4.5: [author warning at project()]
      result: success
