format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: b596df86830140d0
step 1:
  own: a.c;b.c;$<1:c.c>
  theirs:
    3.6-3.12: b.c;$<1:c.c>
    3.13-4.5: $SOURCE/b.c;$<1:c.c>
run:
  diagnostics:
    3.6-3.18: [error at step 2, error at step 3, error at step 4]
    3.19: [error at step 2, error at step 4]
    3.20-4.5: [error at step 4]
  result: error before the end of step 4
