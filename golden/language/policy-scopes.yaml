format: 2
recorded:
  linux native: 3.12-4.5 3.19 every-patch
  macos darwin-target: 3.12-4.5 3.19 every-patch
  windows wine: 3.12-4.5
case: 1546b7e7661bdeec
step 1:
  AFTER_INCLUDE: ""
  AFTER_SHARED: NEW
  IN_FUNCTION: NEW
run:
  diagnostics: [error at step 2, error at step 2]
  result: error
