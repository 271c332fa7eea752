format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 16a11531b1c9b99a
step 1:
  SUFFIXES: SUFFIXES-NOTFOUND
  SUFFIXES (cache): PATH=SUFFIXES-NOTFOUND (Path to a file.)
step 2:
  HINTED: HINTED-NOTFOUND
  HINTED (cache): PATH=HINTED-NOTFOUND (Path to a file.)
step 3:
  TWO_NAMES: $ROOT/b/other.h
  TWO_NAMES (cache): FILEPATH=$ROOT/b/other.h (Path to a file.)
step 4:
  NAMED: NAMED-NOTFOUND
  NAMED (cache): PATH=NAMED-NOTFOUND (Path to a file.)
run:
  result: success
