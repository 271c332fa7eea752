format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  r:
    3.6-3.11: g/d;g/f
    3.12-4.5: g/f
run:
  result: success
