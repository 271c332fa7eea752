format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.6-4.5
step 1:
  r: "Q:"
step 2:
  r: Q:/
run:
  result: success
