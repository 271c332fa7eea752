format: 2
recorded:
  linux native: 3.19 3.20-4.5 every-patch
  macos darwin-target: 3.19 3.20-4.5 every-patch
  windows wine: 3.20-4.5
case: 3adca4ff48852cb8
step 1:
  r:
    3.19-4.2: NOTFOUND
    4.3-4.5: '"a"'
step 2:
  r:
    3.19-4.2: NOTFOUND
    4.3-4.5: '"a\"\u00e9\n"'
step 3:
  r:
    3.19-4.3: NOTFOUND
    4.4-4.5: ON
step 4:
  r:
    3.19-4.3: NOTFOUND
    4.4-4.5: OFF
step 5:
  r:
    3.19-4.4: NOTFOUND
    4.5: '"a\;\u005Bb";{"c":[1,2]}'
run:
  diagnostics:
    3.19-4.2:
      - error at step 1
      - error at step 2
      - error at step 3
      - error at step 4
      - error at step 5
    4.3: [error at step 3, error at step 4, error at step 5]
    4.4: [error at step 5]
  result:
    3.19-4.4: error
    4.5: success
