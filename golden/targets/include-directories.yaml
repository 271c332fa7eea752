format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  own: $SOURCE/a;$SOURCE/b;c;$<1:x>;$SOURCE/x$<1:y>;/last
  system: $SOURCE/a;$SOURCE/b;c;$<1:x>;$SOURCE/x$<1:y>;/theirs
  theirs: /theirs;$SOURCE/a;$SOURCE/b;c;$<1:x>;$SOURCE/x$<1:y>
run:
  diagnostics:
    3.6-3.18: [error at step 2, error at step 3]
    3.20-4.5: [error at step 3]
  result: error before the end of step 3
