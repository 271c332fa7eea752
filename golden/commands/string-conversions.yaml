format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 4731c11ca5bdfac5
step 1:
  r: Aé-Z
step 2:
  r: aÉ-z
step 3:
  r: 3
step 4:
  r: a b
step 5:
  r: _1___a
step 6:
  r: Abé
step 7:
  r: Abé
step 8:
  r:
    3.6-3.17: Abé
    3.18-4.5: 61c3a9
run:
  diagnostics:
    3.6-3.17: [error at step 7, error at step 8]
    3.18-4.5: [error at step 7]
  result: error
