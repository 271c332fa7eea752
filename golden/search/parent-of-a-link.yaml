format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d2f40fc2487f2b91
step 1:
  THROUGH: $ROOT/a/link
  THROUGH (cache): PATH=$ROOT/a/link (Path to a file.)
step 2:
  ARGUMENT: $ROOT/a
  ARGUMENT (cache): PATH=$ROOT/a (Path to a file.)
step 3:
  SPLICED:
    linux 3.6-3.31, macos 3.6-3.31, windows: $ROOT/a
    linux 4.0-4.5, macos 4.0-4.5: $ROOT/b
  SPLICED (cache):
    linux 3.6-3.31, macos 3.6-3.31, windows: PATH=$ROOT/a (Path to a file.)
    linux 4.0-4.5, macos 4.0-4.5: PATH=$ROOT/b (Path to a file.)
step 4:
  ENVIRONMENT:
    linux 3.6-3.31, macos 3.6-3.31, windows: $ROOT/a
    linux 4.0-4.5, macos 4.0-4.5: $ROOT/b
  ENVIRONMENT (cache):
    linux 3.6-3.31, macos 3.6-3.31, windows: PATH=$ROOT/a (Path to a file.)
    linux 4.0-4.5, macos 4.0-4.5: PATH=$ROOT/b (Path to a file.)
run:
  result: success
