format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  CODE: PLEASE_FILL_OUT-FAILED_TO_RUN
run:
  diagnostics: [error]
  result: error
