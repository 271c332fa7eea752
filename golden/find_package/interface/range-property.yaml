format: 2
recorded:
  linux native: 3.19 3.20-4.5 every-patch
  macos darwin-target: 3.19 3.20-4.5 every-patch
  windows wine: 3.20-4.5
case: 8d3505e267e33da3
step 1:
  WANTED: 1...<2
run:
  result: success
