format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: bc720f66f16f47fa
step 1:
  PAST_A_LOOP: $ROOT/a
  PAST_A_LOOP (cache): PATH=$ROOT/a (Path to a file.)
step 2:
  PAST_AN_ABSOLUTE_LINK:
    linux 3.6-3.31, macos 3.6-3.31, windows: $ROOT/c
    linux 4.0-4.5, macos 4.0-4.5: $ROOT/b
  PAST_AN_ABSOLUTE_LINK (cache):
    linux 3.6-3.31, macos 3.6-3.31, windows: PATH=$ROOT/c (Path to a file.)
    linux 4.0-4.5, macos 4.0-4.5: PATH=$ROOT/b (Path to a file.)
step 3:
  NOT_A_PARENT: $ROOT/c/..dots
  NOT_A_PARENT (cache): PATH=$ROOT/c/..dots (Path to a file.)
run:
  result: success
