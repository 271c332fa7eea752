format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: a5eb903f913f98b5
step 1:
  r:
    3.6-3.14: c;d
    3.15-4.5: a;b;c;d
step 2:
  last:
    3.15-4.5: d
  r:
    3.6-3.14: c;d
    3.15-4.5: a;b;c
step 3:
  r:
    3.6-3.14: c;d
    3.15-4.5: b;c
step 4:
  first:
    3.15-4.5: b
  r:
    3.6-3.14: c;d
    3.15-4.5: ""
  second:
    3.15-4.5: c
  third:
    3.6-3.14: stale
run:
  diagnostics:
    3.6-3.14: [error at step 1, error at step 2, error at step 3, error at step 4]
  result:
    3.6-3.14: error
    3.15-4.5: success
