format: 2
recorded:
  linux native: 3.20-3.28 every-patch
case: 4cfabd2e599c3207
step 1:
  option_wins:
    3.20-3.25: FALSE
    3.26-3.28: TRUE
  option_wins (cache):
    3.20-3.25: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.26-3.28: INTERNAL=TRUE (Result of TRY_COMPILE)
  zed (INTERFACE_COMPILE_FEATURES):
    3.21-3.28: c_std_23
  zed (INTERFACE_COMPILE_OPTIONS):
    3.21-3.28: -std=c99
  zed (TYPE):
    3.21-3.28: INTERFACE_LIBRARY
run:
  diagnostics:
    3.20: [error, error at step 1]
  result:
    3.20: error before the end of step 1
    3.21-3.28: success
