format: 1
recorded:
  linux native: 3.13-4.5
step 2:
  directories: $SOURCE/relative;/absolute
  options: -b;-outer;-a
run:
  diagnostics: [error at step 3]
  result: error before the end of step 3
