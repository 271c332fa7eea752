format: 1
recorded:
  linux native: 3.6-3.8 3.29 4.1-4.5
step 1:
  built: FALSE
  built (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
  zed (INTERFACE_LINK_LIBRARIES):
    3.6-3.7: $<ZED:1>
  zed (TYPE):
    3.6-3.7: INTERFACE_LIBRARY
run:
  diagnostics:
    3.6-3.7: [error, error, error, error]
    3.8 3.29: [error, error, error, error at step 1]
    4.1-4.5: [error, error, error, error, error at step 1]
  result:
    3.6-3.7: error
    3.8 3.29 4.1-4.5: error before the end of step 1
