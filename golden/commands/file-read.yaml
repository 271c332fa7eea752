format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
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
