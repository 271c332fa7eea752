format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 419900a52453b75b
step 1:
  BUILT: TRUE
  BUILT (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
  CODE: 3
  CODE (cache):
    3.6-3.23: INTERNAL=3 (Result of TRY_RUN)
    3.24-4.5: INTERNAL=3 (Result of try_run())
  PRINTED: one
step 2:
  PRESET: 7
run:
  result: success
