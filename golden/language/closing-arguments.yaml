format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: fbb51a5898bd4c5a
run:
  diagnostics: [author warning at step 1, author warning at step 1]
  result: success
