format: 1
recorded:
  linux native: 3.12-4.5
step 1:
  AFTER_INCLUDE: ""
  AFTER_SHARED: NEW
  IN_FUNCTION: NEW
run:
  diagnostics: [error at step 2, error at step 2]
  result: error
