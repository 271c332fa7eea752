format: 1
recorded:
  linux native: 3.6 3.23 4.5
step 1:
  ALL:
    3.23 4.5: 0
  PASSED_ON:
    3.6: ENCODING NONE;RESULTS_VARIABLE ALL;COMMAND_ECHO NONE;ECHO_ERROR_VARIABLE;ENVIRONMENT A=b
    3.23: ENVIRONMENT A=b
step 2:
  A:
    4.5: |
      c:b
run:
  diagnostics: [error at step 3]
  result: error
