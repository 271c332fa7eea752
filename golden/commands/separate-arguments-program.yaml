format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: afc102bb28e67266
step 1:
  r:
    3.19-4.5: $ROOT/bin/zed; -a 'b c'
step 2:
  r:
    3.19-4.5: $ROOT/bin/zed;-a;b c
step 3:
  r:
    3.19-4.5: ""
run:
  diagnostics:
    3.6-3.18: [error at step 1, error at step 2, error at step 3]
  result:
    3.6-3.18: error
    3.19-4.5: success
