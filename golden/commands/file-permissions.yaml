format: 2
recorded:
  linux native: 3.29-4.5 every-patch
  macos darwin-target: 3.29-4.5 every-patch
case: 32a7994153abc8c1
step 1:
  r: yes
step 2:
  r: no
step 3:
  r: yes
step 4:
  r: no
step 5:
  r: yes
step 6:
  r: no
run:
  diagnostics: [error at step 7]
  result: error before the end of step 7
