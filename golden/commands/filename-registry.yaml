format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: c89a0b35aadeeb05
step 1:
  r: /registry/a
run:
  result: success
