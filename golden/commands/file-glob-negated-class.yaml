format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: bd133a865dc1bcbb
step 1:
  r: g/s/b.c
run:
  result: success
