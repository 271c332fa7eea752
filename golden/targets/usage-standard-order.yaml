format: 1
recorded:
  linux native: 3.23-3.28
step 1:
  option_wins:
    3.23-3.25: FALSE
    3.26-3.28: TRUE
  option_wins (cache):
    3.23-3.25: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.26-3.28: INTERNAL=TRUE (Result of TRY_COMPILE)
  zed (INTERFACE_COMPILE_FEATURES): c_std_23
  zed (INTERFACE_COMPILE_OPTIONS): -std=c99
  zed (TYPE): INTERFACE_LIBRARY
run:
  result: success
