format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  PAST_A_LOOP: $ROOT/a
  PAST_A_LOOP (cache): PATH=$ROOT/a (Path to a file.)
step 2:
  PAST_AN_ABSOLUTE_LINK:
    3.6-3.31: $ROOT/c
    4.0-4.5: $ROOT/b
  PAST_AN_ABSOLUTE_LINK (cache):
    3.6-3.31: PATH=$ROOT/c (Path to a file.)
    4.0-4.5: PATH=$ROOT/b (Path to a file.)
step 3:
  NOT_A_PARENT: $ROOT/c/..dots
  NOT_A_PARENT (cache): PATH=$ROOT/c/..dots (Path to a file.)
run:
  result: success
