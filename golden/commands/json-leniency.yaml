format: 1
recorded:
  linux native: 3.20-4.5
  macos darwin-target: 3.20-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  r: 1
step 2:
  r:
    3.20-3.21: NOTFOUND
    3.22-4.5: 1
step 3:
  r:
    3.20-3.21: NOTFOUND
    3.22-4.5: 1.0
step 4:
  r:
    3.20-3.21: '[ "é😀" ]'
    3.22-4.5: '[ "\u00e9\ud83d\ude00" ]'
run:
  diagnostics:
    3.20-3.21: [error at step 2, error at step 3]
  result:
    3.20-3.21: error
    3.22-4.5: success
