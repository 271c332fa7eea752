format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 7b4d084ee570374a
step 1:
  FILE: $ROOT/a/Zed.cmake
  FROM: a
  MISSING: NOTFOUND
run:
  diagnostics: [error at step 2, author warning at step 2, error at step 2]
  result: error
