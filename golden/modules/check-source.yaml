format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: b3b0aee1b8064217
step 1:
  GOOD: 1
  GOOD (cache): INTERNAL=1 (Test GOOD)
  RUNS: ""
  RUNS (cache): INTERNAL= (Test RUNS)
  RUNS_EXITCODE: 4
  RUNS_EXITCODE (cache):
    3.6-3.23: INTERNAL=4 (Result of TRY_RUN)
    3.24-4.5: INTERNAL=4 (Result of try_run())
  WARNS: ""
  WARNS (cache): INTERNAL= (Test WARNS)
run:
  result: success
