format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  own: a.c;b.c;$<1:c.c>
  theirs:
    3.6-3.12: b.c;$<1:c.c>
    3.13-4.5: $SOURCE/b.c;$<1:c.c>
run:
  diagnostics:
    3.6-3.18: [error at step 2, error at step 3, error at step 4]
    3.20-4.5: [error at step 4]
  result: error before the end of step 4
