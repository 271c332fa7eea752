format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 1f645a11e48660c4
step 1:
  r: "ab\nc\rde\nf"
step 2:
  r:
    3.6-3.7: "c\r\n"
    3.8-4.5: "c\rd\n"
step 3:
  r: 620d0a
step 4:
  r: ""
step 5:
  r: ""
run:
  diagnostics: [error at step 5]
  result: error
