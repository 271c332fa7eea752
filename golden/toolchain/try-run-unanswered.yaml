format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 2799765894410d2e
step 1:
  CODE: PLEASE_FILL_OUT-FAILED_TO_RUN
run:
  diagnostics: [error]
  result: error
