format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  FILE: $ROOT/a/Zed.cmake
  FROM: a
  MISSING: NOTFOUND
run:
  diagnostics: [error at step 2, author warning at step 2, error at step 2]
  result: error
