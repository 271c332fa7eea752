format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.30.0 3.30.1 3.30.2 3.30.3 3.30.4 3.30.5 3.31.0 3.31.1 3.31.2 3.31.4 every-patch
case: 7a600384cd48a869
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
    3.8-3.29 3.30.0 3.30.1 3.30.2 3.30.3 3.30.4 3.30.5 3.31.0 3.31.1 3.31.2 3.31.4: [error, error, error, error at step 1]
    3.30-4.0: [error at step 1, error at step 1, error, error, error, error at step 1]
    4.1-4.5: [error, error, error, error, error at step 1]
  result:
    3.6-3.7: error
    3.8-4.5 3.30.0 3.30.1 3.30.2 3.30.3 3.30.4 3.30.5 3.31.0 3.31.1 3.31.2 3.31.4: error before the end of step 1
