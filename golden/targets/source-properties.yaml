format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 406f799bb7f8c37e
step 1:
  location: $ROOT/there.c
step 2:
  generated:
    3.6-3.19: TRUE
    3.20-4.5: 1
  language:
    3.16-4.5: ""
  p:
    3.6-3.19: NOTFOUND
    3.20-4.5: 1
  unknown: NOTFOUND
  written:
    3.20-4.5: 0
step 3:
  generated: 1
run:
  diagnostics: [error at step 2]
  result: error
