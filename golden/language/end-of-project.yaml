format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 72f8e7d2be7181d5
step 2:
  LAST_STEP: ran
run:
  diagnostics: [warning at step 1]
  result: success
