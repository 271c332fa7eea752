format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 2b3cd8e0e5e3ebb8
step 2:
  UNCACHED:
    3.6-3.20: $ROOT/a
    3.21-4.5: $ROOT/a/
  UNCACHED (cache):
    3.6-3.20: PATH=$ROOT/a (Path to a file.)
step 3:
  NORMAL:
    3.6-3.20: $ROOT/a
    3.21-4.5: $ROOT/a/
  NORMAL (cache): PATH=$ROOT/a (Path to a file.)
step 4:
  STRING_ENTRY:
    3.6-3.20: $ROOT/a
    3.21-4.5: $ROOT/a/
  STRING_ENTRY (cache):
    3.6-3.20: PATH=$ROOT/a (help)
    3.21-4.5: STRING=$ROOT/a/ (help)
run:
  result: success
