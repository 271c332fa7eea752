format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  ALONE: ""
  ALONE (cache): INTERNAL= (Have include second.h)
  TOGETHER: 1
  TOGETHER (cache): INTERNAL=1 (Have include first.h;second.h)
run:
  diagnostics:
    3.11-4.5: [error at step 2]
  result:
    3.6-3.10: success
    3.11-4.5: error before the end of step 2
