format: 2
recorded:
  linux native: 3.19 3.20-4.5 every-patch
  macos darwin-target: 3.19 3.20-4.5 every-patch
  windows wine: 3.20-4.5
case: 8be3ea66a93bfbfd
step 1:
  r: 1
step 2:
  r:
    3.19-3.21: NOTFOUND
    3.22-4.5: 1
step 3:
  r:
    3.19-3.21: NOTFOUND
    3.22-4.5: 1.0
step 4:
  r:
    3.19-3.21: '[ "é😀" ]'
    3.22-4.5: '[ "\u00e9\ud83d\ude00" ]'
run:
  diagnostics:
    3.19-3.21: [error at step 2, error at step 3]
  result:
    3.19-3.21: error
    3.22-4.5: success
