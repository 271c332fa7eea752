format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 03acc69e0279e574
step 1:
  own: $SOURCE/a;$SOURCE/b;c;$<1:x>;$SOURCE/x$<1:y>;/last
  system: $SOURCE/a;$SOURCE/b;c;$<1:x>;$SOURCE/x$<1:y>;/theirs
  theirs: /theirs;$SOURCE/a;$SOURCE/b;c;$<1:x>;$SOURCE/x$<1:y>
run:
  diagnostics:
    3.6-3.19: [error at step 2, error at step 3]
    3.20-4.5: [error at step 3]
  result: error before the end of step 3
