format: 1
recorded:
  linux native: 3.20-4.5
  macos darwin-target: 3.20-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  WANTED: 1...<2
run:
  result: success
