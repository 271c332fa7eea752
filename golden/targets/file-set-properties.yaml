format: 1
recorded:
  linux native: 4.2-4.5
  macos darwin-target: 4.2-4.5
  windows wine: 4.5
step 2:
  BASE_DIRS:
    4.4-4.5: $SOURCE
  OWN:
    4.3-4.5: 1
  SCOPE:
    4.4-4.5: INTERFACE
  TYPE:
    4.4-4.5: HEADERS
run:
  diagnostics:
    4.2: [error at step 1, error at step 3]
    4.3-4.5: [error at step 3]
  result: error before the end of step 3
