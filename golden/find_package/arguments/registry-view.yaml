format: 1
recorded:
  linux native: 3.24-4.5
  macos darwin-target: 3.24-4.5
  windows wine: 3.24-4.5
step 2:
  SEEN: <64>;<32>;<64_32>;<32_64>;<HOST>;<TARGET>;<BOTH>;<>
run:
  result: success
