format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 7ae7b0034e2bf14b
step 1:
  R:
    linux, macos: 1
step 2:
  V: a
run:
  diagnostics:
    3.14-4.5: [author warning at step 2]
  result: success
