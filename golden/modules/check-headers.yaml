format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 5a005e67a4933da0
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
