format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 97fe1db876bfbb4e
step 1:
  r: ../c/d
step 2:
  r: ../
step 3:
  r: ""
step 4:
  r:
    3.6-3.17: ..//a/b
    3.18-4.5: ../a/b
step 5:
  r:
    3.6-3.17: ..//a/b
    3.18-4.5: ../a/b
step 6:
  r:
    linux, macos: a/b;c/d
    windows: a/b/:c/d
step 7:
  r: a\ b/c
run:
  diagnostics: [error at step 5]
  result: error
