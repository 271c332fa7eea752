format: 2
recorded:
  linux native: 4.2-4.5 every-patch
  macos darwin-target: 4.2-4.5 every-patch
  windows wine: 4.2-4.5
case: 93dd0d0629f69cf5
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
