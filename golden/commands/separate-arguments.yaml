format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 653ada4820623f30
step 1:
  r: a;;b
step 2:
  r: a b;c ' d;;e\;f;xny
step 3:
  r: a\b;\c d;;"x;'y;z'
step 4:
  r:
    3.6-3.8: a\b;\c d;;"x;'y;z'
    linux 3.9-4.5, macos 3.9-4.5: a;b c
    windows 3.9-4.5: a;'b;c'
step 5:
  r:
    3.6-3.8: a\b;\c d;;"x;'y;z'
    linux 3.9-4.5, macos 3.9-4.5: a;b c
    windows 3.9-4.5: a;'b;c'
run:
  diagnostics:
    3.6-3.8: [error at step 4, error at step 5]
    3.9-4.5: [error at step 5]
  result: error
