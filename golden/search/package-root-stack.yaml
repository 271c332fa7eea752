format: 2
recorded:
  linux native: 3.6-4.5 3.9.0 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.9.0 3.19 every-patch
  windows wine: 3.6-4.5 3.9.0
case: 5752956b34467cbd
step 1:
  AFTER_INNER:
    3.6-3.11: AFTER_INNER-NOTFOUND
    3.9.0 3.12-4.5: $ROOT/outer
  AFTER_INNER (cache):
    3.6-3.11: PATH=AFTER_INNER-NOTFOUND (Path to a file.)
    3.9.0 3.12-4.5: PATH=$ROOT/outer (Path to a file.)
  IN_BOTH:
    3.6-3.11: IN_BOTH-NOTFOUND
    3.9.0 3.12-4.5: $ROOT/inner
  IN_BOTH (cache):
    3.6-3.11: PATH=IN_BOTH-NOTFOUND (Path to a file.)
    3.9.0 3.12-4.5: PATH=$ROOT/inner (Path to a file.)
  IN_OUTER:
    3.6-3.11: IN_OUTER-NOTFOUND
    3.9.0 3.12-4.5: $ROOT/outer
  IN_OUTER (cache):
    3.6-3.11: PATH=IN_OUTER-NOTFOUND (Path to a file.)
    3.9.0 3.12-4.5: PATH=$ROOT/outer (Path to a file.)
step 2:
  OUTSIDE: OUTSIDE-NOTFOUND
  OUTSIDE (cache): PATH=OUTSIDE-NOTFOUND (Path to a file.)
run:
  result: success
