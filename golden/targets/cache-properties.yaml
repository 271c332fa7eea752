format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 669d09679de7a8a2
step 1:
  ZED: a;b
  ZED (cache): PATH=a;b (New help)
  choices: a;b
  missing: 0
run:
  diagnostics: [error at step 2, error at step 3, error at step 4, error at step 5]
  result: error
