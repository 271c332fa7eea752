format: 2
recorded:
  linux native: 3.24-4.5 every-patch
  macos darwin-target: 3.24-4.5 every-patch
  windows wine: 3.24-4.5
case: fdc84e2ba5cff860
step 2:
  SEEN: <64>;<32>;<64_32>;<32_64>;<HOST>;<TARGET>;<BOTH>;<>
run:
  result: success
