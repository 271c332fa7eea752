format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: b28397f8ab6c0da3
step 1:
  r:
    4.1-4.5: ""
step 2:
  r:
    4.1-4.5: ;aa;;
step 3:
  r:
    4.1-4.5: xbxxcx
step 4:
  r:
    4.1-4.5: <a><>
run:
  diagnostics:
    3.6-4.0: [error at step 1, error at step 2, error at step 3, error at step 4]
  result:
    3.6-4.0: error
    4.1-4.5: success
