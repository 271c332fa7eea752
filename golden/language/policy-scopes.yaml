format: 1
recorded:
  linux native: 3.12-4.5
  macos darwin-target: 3.12-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  AFTER_INCLUDE: ""
  AFTER_SHARED: NEW
  IN_FUNCTION: NEW
run:
  diagnostics: [error at step 2, error at step 2]
  result: error
