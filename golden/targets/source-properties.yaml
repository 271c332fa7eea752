format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  location: $ROOT/there.c
step 2:
  generated:
    3.6-3.18: TRUE
    3.20-4.5: 1
  language:
    3.16-4.5: ""
  p:
    3.6-3.18: NOTFOUND
    3.20-4.5: 1
  unknown: NOTFOUND
  written:
    3.20-4.5: 0
step 3:
  generated: 1
run:
  diagnostics: [error at step 2]
  result: error
