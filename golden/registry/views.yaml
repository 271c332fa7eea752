format: 2
recorded:
  windows wine: 3.24-4.5 every-patch
case: ac99c6ef787c288a
step 1:
  A: $ROOT/wide
  A (cache): PATH=$ROOT/wide (Path to a file.)
  A (order): [$ROOT/wide]
step 2:
  B: $ROOT/narrow
  B (cache): PATH=$ROOT/narrow (Path to a file.)
  B (order): [$ROOT/narrow]
step 3:
  C: $ROOT/wide
  C (cache): PATH=$ROOT/wide (Path to a file.)
  C (order): [$ROOT/wide, $ROOT/narrow]
step 4:
  D: $ROOT/narrow
  D (cache): PATH=$ROOT/narrow (Path to a file.)
  D (order): [$ROOT/narrow, $ROOT/wide]
run:
  result: success
